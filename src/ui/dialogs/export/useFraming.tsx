import { type ReactNode, useId, useState } from 'react';
import type { Framing } from '../../../export/browser/still.ts';
import { readValue } from '../../../settings/read.ts';
import { useApp } from '../../../state/store.ts';
import { wholeNumber } from '../../../values/kinds.ts';
import { VIEWS } from '../../../views/registry.ts';
import { Choice } from '../../controls/Choice.tsx';
import { Sentence } from '../../Sentence.tsx';

const AREAS = [
  ['whole', 'Whole region'],
  ['screen', 'As on screen'],
] as const;
const BACKGROUNDS = [
  ['theme', 'Theme'],
  ['white', 'White'],
  ['transparent', 'Transparent'],
] as const;
const SIZES = [
  ['screen', 'Screen size'],
  ['chosen', 'Chosen size'],
] as const;

interface Options {
  /** The sizes that are allowed and the one that is offered; missing where pixels do not matter. */
  readonly sides?: { readonly least: number; readonly usual: number; readonly most: number };
  readonly opaque?: boolean;
}

/** The choices that every picture shares. There is no framing while the size is not a good one. */
export function useFraming({ sides, opaque }: Options): { framing?: Framing; controls: ReactNode } {
  const views = useApp((state) => state.settings.views);
  const [choices, setChoices] = useState<Framing>(() => {
    const { cameras } = useApp.getState();
    const zoomed = views.find((view) => cameras[view]);
    return {
      panes: opaque && views.length > 1 ? 'all' : (zoomed ?? views[0]),
      area: zoomed ? 'screen' : 'whole',
      background: 'theme',
    };
  });
  const [sizing, setSizing] = useState<'screen' | 'chosen'>('chosen');
  const [text, setText] = useState(String(sides?.usual ?? ''));
  const id = useId();
  const side =
    sides && sizing === 'chosen'
      ? readValue('Longer side', text, wholeNumber(sides.least, sides.most))
      : { value: undefined };
  const panes = [
    ...views.map((view) => [view, VIEWS[view].title] as const),
    ...(views.length > 1 ? [['all', 'All'] as const] : []),
  ];
  // The views can change while the dialog is open, as when Back is pressed.
  const chosenPanes = panes.find(([name]) => name === choices.panes)?.[0] ?? views[0];
  const choose = (patch: Partial<Framing>): void => setChoices({ ...choices, ...patch });

  const controls = (
    <>
      <Choice label="Panes" value={chosenPanes} options={panes} onChange={(chosen) => choose({ panes: chosen })} />
      <div className="pair">
        <Choice label="Area" value={choices.area} options={AREAS} onChange={(area) => choose({ area })} />
        <Choice
          label="Background"
          value={choices.background}
          options={BACKGROUNDS.slice(0, opaque ? 2 : 3)}
          onChange={(background) => choose({ background })}
        />
      </div>
      {sides && (
        <div className="pair">
          <Choice label="Size" value={sizing} options={SIZES} onChange={setSizing} />
          <label className="stacked">
            <span>Longer side, in pixels</span>
            <input
              type="text"
              inputMode="numeric"
              value={text}
              disabled={sizing === 'screen'}
              aria-invalid={'message' in side}
              aria-describedby={id}
              onChange={({ target }) => setText(target.value)}
            />
          </label>
        </div>
      )}
      {'message' in side && (
        <p id={id} className="hint wrong" role="alert">
          <Sentence>{side.message}</Sentence>
        </p>
      )}
    </>
  );
  return {
    framing: 'value' in side ? { ...choices, panes: chosenPanes, longestSide: side.value } : undefined,
    controls,
  };
}
