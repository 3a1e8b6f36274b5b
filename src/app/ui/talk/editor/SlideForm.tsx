/** The selected slide: its title, its parts, and what can be done with it. */

import { ArrowDown, ArrowUp, Copy, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { lastStepOf } from '../../../../config/settings/schema.ts';
import {
  withoutPart,
  withoutSlide,
  withPartAdded,
  withPartChanged,
  withSlideChanged,
  withSlideMoved,
  withSlides,
} from '../../../../config/talks/editing.ts';
import {
  controlsAt,
  partAt,
  pictureAt,
  readPicture,
  slideAt,
  type TalkPlace,
} from '../../../../config/talks/places.ts';
import type { PartMotion, SlidePart, Talk } from '../../../../config/talks/talk.ts';
import { Choice } from '../../../controls/Choice.tsx';
import { IconButton } from '../../../controls/IconButton.tsx';
import { SentenceField } from '../../../controls/SentenceField.tsx';
import { changeDraft } from '../../../state/draft.ts';
import { editPicture, takePicture } from '../../../state/draftActions.ts';
import { ControlChooser } from '../../ControlChooser.tsx';
import { SlideThumbnail } from './SlideThumbnail.tsx';

const MOTIONS = [
  ['rest', 'Rests'],
  ['play', 'Plays its run'],
  ['shuffle', 'Steps through a shuffle'],
] as const;

function motionHint(motion: PartMotion, step: number, last: number): string {
  if (motion === 'rest') return `Shows step ${step}.`;
  if (motion === 'play') return `Plays ${step < last ? `from step ${step} ` : ''}up to step ${last}.`;
  const from = Math.max(0, Math.min(step, last - 1));
  return `Goes from step ${from} to ${from + 1}, a phase for each press. Tiles that are too small to follow take one press.`;
}

function PartForm({ place }: { place: TalkPlace }): ReactNode {
  const { text, motion = 'rest' } = partAt(place);
  const picture = pictureAt(place);
  const { settings, playhead } = useMemo(() => readPicture(picture), [picture]);
  const hasOtherParts = slideAt(place).parts.length > 1;
  const change = (fields: Partial<SlidePart>, field?: string): boolean =>
    changeDraft(withPartChanged(place, fields), place.slide, field);
  return (
    <fieldset className="part-form">
      <legend className={hasOtherParts ? undefined : 'unseen'}>{`Part ${place.part}`}</legend>
      <div className="part-picture">
        <SlideThumbnail place={place} />
        <button type="button" className="outlined" onClick={() => editPicture(place)}>
          Change the picture
        </button>
        <button type="button" className="outlined" onClick={() => takePicture(place)}>
          Update from the screen
        </button>
        {hasOtherParts && (
          <button type="button" onClick={() => changeDraft(withoutPart(place))}>
            Remove this part
          </button>
        )}
      </div>
      <div className="group">
        <SentenceField
          label="Sentence"
          text={text}
          onChange={(typed) => change({ text: typed }, `text ${place.slide} ${place.part}`)}
        />
        <div>
          <Choice
            label="The picture"
            value={motion}
            options={MOTIONS}
            onChange={(chosen) => change({ motion: chosen })}
          />
          <p className="hint">{motionHint(motion, playhead.step, lastStepOf(settings))}</p>
        </div>
        <ControlChooser settings={settings} chosen={controlsAt(place)} onChange={(controls) => change({ controls })} />
      </div>
    </fieldset>
  );
}

/** The buttons at an end are not `disabled`, because they would lose the focus. */
function SlideButtons({ talk, slide }: { talk: Talk; slide: number }): ReactNode {
  const move = (to: number): boolean =>
    Boolean(talk.slides[to - 1]) && changeDraft(withSlideMoved(talk, slide, to), to);
  const copy = (): boolean => changeDraft(withSlides(talk, slide, [talk.slides[slide - 1]]), slide + 1);
  return (
    <>
      <IconButton
        icon={ArrowUp}
        label="Move the slide up"
        aria-disabled={slide === 1}
        onClick={() => move(slide - 1)}
      />
      <IconButton
        icon={ArrowDown}
        label="Move the slide down"
        aria-disabled={slide === talk.slides.length}
        onClick={() => move(slide + 1)}
      />
      <IconButton icon={Copy} label="Copy the slide" onClick={copy} />
      <IconButton
        icon={Trash2}
        label="Remove the slide"
        onClick={() => changeDraft(withoutSlide(talk, slide), slide)}
      />
    </>
  );
}

export function SlideForm({ talk, slide }: { talk: Talk; slide: number }): ReactNode {
  const { title, subtitle, parts } = talk.slides[slide - 1];
  const places = parts.map((_, index) => ({ talk, slide, part: index + 1 }));
  const headings = { title: ['Title', title], subtitle: ['Subtitle', subtitle ?? ''] };
  return (
    <div className="slide-form group">
      <div className="slide-form-head">
        {Object.entries(headings).map(([name, [label, text]]) => (
          <label key={name} className="stacked">
            <span>{label}</span>
            <input
              type="text"
              name={`slide-${name}`}
              dir="auto"
              autoComplete="off"
              value={text}
              onChange={({ target }) => {
                const typed = name === 'subtitle' ? target.value || undefined : target.value;
                changeDraft(withSlideChanged(places[0], { [name]: typed }), slide, `${name} ${slide}`);
              }}
            />
          </label>
        ))}
        <div>
          <SlideButtons talk={talk} slide={slide} />
        </div>
      </div>
      {places.map((place) => (
        <PartForm key={`${slide} ${place.part}`} place={place} />
      ))}
      <div className="row">
        <button type="button" className="outlined" onClick={() => changeDraft(withPartAdded(places[parts.length - 1]))}>
          Add a part
        </button>
        <span className="hint">A further sentence and picture on this slide, one press later.</span>
      </div>
    </div>
  );
}
