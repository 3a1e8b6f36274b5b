/** The speeds of playback, and the moves that are longer than a phase. */

import { ChevronsLeft, ChevronsRight, Gauge, RotateCcw, SkipForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { MAX_STEPS } from '../../config/models/definition.ts';
import type { Settings } from '../../config/settings/schema.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { Menu } from '../controls/Menu.tsx';
import { SLOW_MOTION_SPEED } from '../playback/clock.ts';
import { changeSettings } from '../state/settingActions.ts';
import { useApp } from '../state/store.ts';
import { goTo, restart, stepBy } from '../state/timeActions.ts';
import { MEDIUM_SCREEN, useMedia } from './useMedia.ts';

const SPEEDS = ['auto', SLOW_MOTION_SPEED, 0.25, 1, 3, 10, 30, 100, 300, 1000] as const;

function speedText(speed: Settings['speed']): string {
  if (speed === 'auto') return 'Auto speed';
  if (speed === SLOW_MOTION_SPEED) return 'Slow motion';
  return `${speed} ${speed === 1 ? 'step' : 'steps'}/s`;
}

export function SpeedMenu(): ReactNode {
  const chosen = useApp((state) => state.settings.speed);
  const isPhone = !useMedia(MEDIUM_SCREEN);
  return (
    <Menu label="Speed and steps" chosen={speedText(chosen)} icon={Gauge} isCompact={isPhone}>
      <div className="two-columns">
        {SPEEDS.map((speed) => (
          <button key={speed} type="button" aria-pressed={speed === chosen} onClick={() => changeSettings({ speed })}>
            {speedText(speed)}
          </button>
        ))}
      </div>
      <hr />
      <div className="two-columns" data-keeps-menu>
        <IconButton icon={ChevronsLeft} label="One step back" shortcut="↓" worded onClick={() => stepBy(-1)} />
        <IconButton icon={ChevronsRight} label="One step forward" shortcut="↑" worded onClick={() => stepBy(1)} />
      </div>
      <div className="two-columns">
        <IconButton icon={RotateCcw} label="Restart" shortcut="R" worded onClick={restart} />
        <IconButton icon={SkipForward} label="Jump to the end" shortcut="End" worded onClick={() => goTo(MAX_STEPS)} />
      </div>
    </Menu>
  );
}
