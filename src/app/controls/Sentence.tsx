import type { ReactNode } from 'react';
import { splitAtFormulas } from '../../picture/captions/formulas.ts';

/**
 * Text with formulas in it, for a page that the browser may translate. A translator replaces text nodes and reorders
 * their siblings, so a new text gets a new element, and React never has to find the old nodes.
 */
export function Sentence({ children: text }: { children: string }): ReactNode {
  return (
    <span key={text} className="sentence">
      {splitAtFormulas(text).map((part, index) =>
        index % 2 === 0 ? (
          part
        ) : (
          // biome-ignore lint/suspicious/noArrayIndexKey: the parts of one text never change
          <span key={index} translate="no">
            {part}
          </span>
        ),
      )}
    </span>
  );
}
