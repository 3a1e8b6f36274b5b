import { type ReactNode, useEffect, useRef, useState } from 'react';
import { causeOf } from '../../../common/errors.ts';
import { GALLERY, type GalleryPreset } from '../../../config/settings/presets.ts';
import { lastStepOf, SCHEMA } from '../../../config/settings/schema.ts';
import { Sentence } from '../../controls/Sentence.tsx';
import { closeDialog } from '../../state/interfaceActions.ts';
import { openPreset, readPreset } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';
import { canDrawThumbnails, drawThumbnails, THUMBNAIL, type ThumbnailSubject } from './thumbnails.ts';

function choose(preset: GalleryPreset): void {
  openPreset(preset);
  closeDialog();
  // The dialog hands the focus back to its button, where Space would open it again and not pause.
  setTimeout(() => document.querySelector<HTMLElement>('.transport .primary')?.focus());
}

function* withSubjects(
  canvases: ReadonlyMap<GalleryPreset, HTMLCanvasElement>,
): Generator<[ThumbnailSubject, HTMLCanvasElement]> {
  for (const [preset, canvas] of canvases) {
    const { settings, playhead, arrangement } = readPreset(preset);
    const { phase = 0, views = settings.views[0] } = preset.thumbnail ?? {};
    const step = playhead?.step ?? lastStepOf(settings);
    yield [{ settings, playhead: { step, phase }, arrangement, views: SCHEMA.views.parse(views) }, canvas];
  }
}

export function Presets(): ReactNode {
  const canvases = useRef(new Map<GalleryPreset, HTMLCanvasElement>());
  const canDraw = useApp(canDrawThumbnails);
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    if (!canDraw) return;
    const closing = new AbortController();
    drawThumbnails(withSubjects(canvases.current), closing.signal).catch(
      (error) => closing.signal.aborted || setFailure(causeOf(error)),
    );
    return () => closing.abort();
  }, [canDraw]);
  return (
    <div className="gallery">
      {failure && (
        <p className="hint wrong" role="alert">{`Some pictures could not be drawn. The cause: ${failure}.`}</p>
      )}
      {GALLERY.map(({ title, presets }) => (
        <section key={title}>
          <h3>{title}</h3>
          <ul>
            {presets.map((preset) => (
              <li key={preset.name}>
                <button type="button" onClick={() => choose(preset)}>
                  <canvas
                    ref={(canvas) => {
                      if (canvas) canvases.current.set(preset, canvas);
                    }}
                    {...THUMBNAIL}
                  />
                  <b>{preset.name}</b>
                  <Sentence>{preset.caption}</Sentence>
                </button>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
