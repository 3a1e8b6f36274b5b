import type { ReactNode } from 'react';
import { PRESETS, type Preset } from '../../settings/presets.ts';
import { openPreset } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';
import { Sentence } from '../Sentence.tsx';

function choose(preset: Preset): void {
  openPreset(preset);
  useApp.setState({ dialog: undefined });
  // The dialog hands the focus back to its button, where Space would open it again and not pause.
  setTimeout(() => document.querySelector<HTMLElement>('.transport .primary')?.focus());
}

export function Presets(): ReactNode {
  return (
    <ul className="preset-list">
      {PRESETS.map((preset) => (
        <li key={preset.name}>
          <button type="button" onClick={() => choose(preset)}>
            <b>{preset.name}</b>
            <Sentence>{preset.caption}</Sentence>
          </button>
        </li>
      ))}
    </ul>
  );
}
