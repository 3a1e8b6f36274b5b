/** Turns the surface to the direction from which it looks as the tiling does, and back. */
import { ArrowDownToDot } from 'lucide-react';
import type { ReactNode } from 'react';
import { modelOf } from '../../../config/settings/schema.ts';
import { overheadAngles, showsCubes } from '../../../picture/views/surface/ground.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import { setAngles } from '../../state/arrangementActions.ts';
import { type AppState, useApp } from '../../state/store.ts';

const overheadOf = ({ settings }: AppState): ReturnType<typeof overheadAngles> =>
  overheadAngles(modelOf(settings), settings);

export function OverheadButton(): ReactNode {
  const isOverhead = useApp((state) => String(state.angles) === String(overheadOf(state)));
  const isCubes = useApp(({ settings }) => showsCubes(modelOf(settings), settings));
  return (
    <IconButton
      icon={ArrowDownToDot}
      label={isCubes ? 'Look along the cubes’ diagonal' : 'Look straight down'}
      aria-pressed={isOverhead}
      onClick={() => setAngles(isOverhead ? undefined : overheadOf(useApp.getState()))}
    />
  );
}
