import { useEffect, useEffectEvent, useState } from 'react';
import { type Framing, previewStill, type Still } from '../../../export/browser/still.ts';
import { useApp } from '../../../state/store.ts';

/**
 * Facts about the export that a framing would give, or nothing while there is no picture. The snapshot is read outside
 * rendering. `choices` names all else that `measure` depends on.
 */
export function usePreview<Facts>(
  framing: Framing | undefined,
  choices: string,
  measure: (still: Still) => Facts,
): Facts | undefined {
  const displayed = useApp((state) => (state.fault ? undefined : state.displayed));
  const [facts, setFacts] = useState<Facts>();
  const update = useEffectEvent(() => {
    const still = framing && displayed && previewStill(framing);
    setFacts(still && measure(still));
  });
  const framingKey = JSON.stringify(framing);
  // biome-ignore lint/correctness/useExhaustiveDependencies: these are what `update` reads
  useEffect(() => update(), [displayed, framingKey, choices]);
  return facts;
}
