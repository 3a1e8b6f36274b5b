import type { ReactNode } from 'react';
import { FROM_THE_PAPER } from '../../../config/settings/paperFigures.ts';
import { GALLERY, type GalleryPreset } from '../../../config/settings/presets.ts';
import { Sentence } from '../../controls/Sentence.tsx';
import { closeDialog } from '../../state/interfaceActions.ts';
import { openPreset } from '../../state/settingActions.ts';
import { QueryThumbnail } from '../thumbnails/QueryThumbnail.tsx';

function choose(preset: GalleryPreset): void {
  openPreset(preset);
  closeDialog();
  // The dialog hands the focus back to its button, where Space would open it again and not pause.
  setTimeout(() => document.querySelector<HTMLElement>('.transport .primary')?.focus());
}

const Cards = ({ presets }: { presets: readonly GalleryPreset[] }): ReactNode => (
  <ul>
    {presets.map((preset) => (
      <li key={preset.name}>
        <button type="button" onClick={() => choose(preset)}>
          <QueryThumbnail query={preset.query} thumbnail={preset.thumbnail} />
          <b>{preset.name}</b>
          <Sentence>{preset.caption}</Sentence>
        </button>
      </li>
    ))}
  </ul>
);

export const Presets = (): ReactNode => (
  <div className="gallery">
    {GALLERY.map(({ title, presets }) => (
      <section key={title}>
        <h3>{title}</h3>
        <Cards presets={presets} />
      </section>
    ))}
    <details>
      <summary>{`Redraw the paper’s ${FROM_THE_PAPER.length} figures`}</summary>
      <Cards presets={FROM_THE_PAPER} />
    </details>
  </div>
);
