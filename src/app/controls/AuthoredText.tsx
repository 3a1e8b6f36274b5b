/** Text that a user wrote. KaTeX sets the formulas between $ signs, and all else stays text. */

import type { KatexOptions } from 'katex';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { messageOf } from '../../common/errors.ts';
import { splitAtDollars } from '../../picture/captions/formulas.ts';
import { Sentence } from './Sentence.tsx';

/** Without `trust`, KaTeX makes no link, image or attribute. `maxSize` is in em. */
const OPTIONS: KatexOptions = { trust: false, strict: 'ignore', maxSize: 10 };

let katex: typeof import('katex') | undefined;

/** Resolves to nothing if the script cannot be loaded. The formulas then stay as they were typed. */
export async function loadKatex(): Promise<typeof katex> {
  katex ??= await import('katex').catch(() => undefined);
  return katex;
}

function Formula({ tex, showsError }: { tex: string; showsError?: boolean }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  const [error, setError] = useState<string>();
  // `render` builds nodes, whereas the style attributes of `renderToString` break a strict content policy.
  useLayoutEffect(() => {
    const typeset = (): void => {
      if (!element.current) return;
      try {
        katex?.render(tex, element.current, OPTIONS);
        // A few accents still get their width from a style attribute. The same style is allowed if a script sets it.
        for (const svg of element.current.querySelectorAll('svg')) svg.style.cssText = svg.getAttribute('style') ?? '';
      } catch (thrown) {
        element.current.textContent = `$${tex}$`;
        setError(messageOf(thrown).replace(/^KaTeX parse error: | at (?:position \d+|end of input):.*/gs, ''));
      }
    };
    element.current?.replaceChildren(`$${tex}$`);
    if (katex) typeset();
    else loadKatex().then(typeset);
  }, [tex]);
  return (
    <>
      <span ref={element} translate="no" />
      {showsError && error && <span className="hint wrong">{` (${error})`}</span>}
    </>
  );
}

export function AuthoredText({ children: text, showsErrors }: { children: string; showsErrors?: boolean }): ReactNode {
  return (
    <span key={text} className="authored" dir="auto">
      {splitAtDollars(text).map((part, index) =>
        index % 2 === 0 ? (
          // biome-ignore lint/suspicious/noArrayIndexKey: the parts of one text never change
          part && <Sentence key={index}>{part}</Sentence>
        ) : (
          // biome-ignore lint/suspicious/noArrayIndexKey: the parts of one text never change
          <Formula key={index} tex={part} showsError={showsErrors} />
        ),
      )}
    </span>
  );
}
