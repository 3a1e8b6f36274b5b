import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../controls/IconButton.tsx';
import { Sentence } from '../controls/Sentence.tsx';
import { hidePresetCaption } from '../state/interfaceActions.ts';
import { useApp } from '../state/store.ts';

/** A preset's sentence stays over the pictures until their model, weights or chart change. */
export function PresetNote(): ReactNode {
  const preset = useApp((state) => state.preset);
  return (
    <div className="preset-note" aria-live="polite">
      {preset && (
        <>
          <p>
            <b>{`${preset.name}.`}</b>
            <Sentence>{` ${preset.caption}`}</Sentence>
          </p>
          <IconButton icon={X} label="Hide this sentence" onClick={hidePresetCaption} />
        </>
      )}
    </div>
  );
}
