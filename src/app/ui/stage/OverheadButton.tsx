/** The surface's own button. The view is loaded with it. */
import { ArrowDownToDot } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { modelOf } from '../../../config/settings/schema.ts';
import { overheadAngles, showsCubes } from '../../../picture/views/surface/ground.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import { loadSurface } from '../../playback/surface.ts';
import { type AppState, useApp } from '../../state/store.ts';

const overheadOf = ({ settings }: AppState): ReturnType<typeof overheadAngles> =>
  overheadAngles(modelOf(settings), settings);

export function OverheadButton(): ReactNode {
  useEffect(loadSurface, []);
  const isOverhead = useApp((state) => String(state.angles) === String(overheadOf(state)));
  const isCubes = useApp(({ settings }) => showsCubes(modelOf(settings), settings));
  return (
    <IconButton
      icon={ArrowDownToDot}
      label={isCubes ? 'Look along the cubes’ diagonal' : 'Look straight down'}
      aria-pressed={isOverhead}
      onClick={() => useApp.setState((state) => ({ angles: isOverhead ? undefined : overheadOf(state) }))}
    />
  );
}
