import { type ReactNode, useId } from 'react';
import { readValue } from '../../../../config/settings/read.ts';
import type { ValueType } from '../../../../config/values/valueTypes.ts';
import { Sentence } from '../../../controls/Sentence.tsx';
import { useRemembered } from './store.ts';

interface Options {
  /** The key under which the typed text is remembered. */
  readonly key: string;
  /** The name in messages, and the unit that follows it in the label. */
  readonly name: string;
  readonly unit: string;
  readonly valueType: ValueType<number>;
  /** The value until the user types another. */
  readonly defaultValue: number;
  readonly isUsed: boolean;
}

export interface NumberField {
  /** Undefined while the text is bad or the field is not in use. */
  readonly value?: number;
  readonly isBad: boolean;
  readonly field: ReactNode;
  readonly message: ReactNode;
  setText(text: string): void;
}

export function useNumberField({ key, name, unit, valueType, defaultValue, isUsed }: Options): NumberField {
  const [text, setText] = useRemembered(key, String(defaultValue));
  const id = useId();
  const reading = isUsed ? readValue(name, text, valueType) : { value: undefined };
  const isBad = 'message' in reading;
  const field = isUsed && (
    <label className="stacked">
      <span>{`${name}, in ${unit}`}</span>
      <input
        type="text"
        inputMode="decimal"
        value={text}
        aria-invalid={isBad}
        aria-describedby={id}
        onChange={({ target }) => setText(target.value)}
      />
    </label>
  );
  const message = isBad && (
    <p id={id} className="hint wrong" role="alert">
      <Sentence>{reading.message}</Sentence>
    </p>
  );
  return { value: isBad ? undefined : reading.value, isBad, field, message, setText };
}
