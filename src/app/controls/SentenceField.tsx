import { type ReactNode, useId } from 'react';
import { splitAtDollars } from '../../picture/captions/formulas.ts';
import { AuthoredText } from './AuthoredText.tsx';

interface Props {
  label: string;
  text: string;
  onChange(text: string): void;
}

/** A field for a sentence, with a preview once the sentence has a formula. */
export function SentenceField({ label, text, onChange }: Props): ReactNode {
  const id = useId();
  const hasFormula = splitAtDollars(text).length > 1;
  return (
    <div className="stacked sentence-field">
      <label htmlFor={id}>{label}</label>
      <textarea
        id={id}
        rows={2}
        dir="auto"
        value={text}
        placeholder="If this is empty, Interlace describes the picture."
        aria-describedby={`${id}-hint`}
        onChange={({ target }) => onChange(target.value)}
      />
      <p id={`${id}-hint`} className={hasFormula ? undefined : 'hint'}>
        {hasFormula ? (
          <AuthoredText showsErrors>{text}</AuthoredText>
        ) : (
          <span>Write formulas between $ signs, as in $a^2$.</span>
        )}
      </p>
    </div>
  );
}
