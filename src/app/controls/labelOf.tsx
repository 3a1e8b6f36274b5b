import type { ReactNode } from 'react';
import type { Control, ControlLabel } from '../../config/models/controls.ts';
import type { ModelSettings } from '../../config/models/registry.ts';

export function labelOf(label: ControlLabel): ReactNode {
  if (typeof label === 'string') return label;
  return (
    <var translate="no" className={label.hasTilde ? 'tilde' : undefined}>
      {label.letter}
    </var>
  );
}

/** The name and the label of one slider of a list. */
export function itemLabelOf(
  { label, itemName, itemLetters }: Extract<Control<ModelSettings>, { type: 'list' }>,
  index: number,
): [name: string, label: ReactNode] {
  const letter = itemLetters?.[index];
  const itemLabel = (
    <span key="label" translate="no">
      {labelOf(letter ? { letter } : label)}
      {!letter && <sub>{index + 1}</sub>}
    </span>
  );
  return [`${itemName} ${letter ?? index + 1}`, itemLabel];
}
