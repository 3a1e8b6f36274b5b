import { type ReactNode, useRef, useState } from 'react';
import { TextToCopy } from './TextToCopy.tsx';

interface Props {
  label: string;
  text: string;
  buttonLabel?: string;
  /** Stands beside the button, before and after the text has been copied. */
  notes: readonly [before: string, after: string];
  hasFocus?: boolean;
}

/** A text with a button that copies it, even where the browser refuses the clipboard. */
export function CopyField({ label, text, buttonLabel = 'Copy', notes, hasFocus }: Props): ReactNode {
  const [copied, setCopied] = useState<string>();
  const field = useRef<HTMLTextAreaElement>(null);
  const copySelection = (): void => {
    field.current?.focus();
    // The deprecated `execCommand` needs no permission.
    setCopied(document.execCommand('copy') ? text : undefined);
  };
  return (
    <>
      <TextToCopy ref={field} label={label} text={text} hasFocus={hasFocus} />
      <div className="row">
        <span className="hint" role="status">
          {notes[copied === text ? 1 : 0]}
        </span>
        <button type="button" className="solid" onClick={copySelection}>
          {buttonLabel}
        </button>
      </div>
    </>
  );
}
