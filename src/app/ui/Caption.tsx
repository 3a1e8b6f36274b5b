import type { ReactNode } from 'react';
import { AuthoredText } from '../controls/AuthoredText.tsx';
import { Sentence } from '../controls/Sentence.tsx';
import { useApp } from '../state/store.ts';

/** Anyone can put a caption into a link, so it is marked in a way that no caption can cover. */
export function Caption({ text }: { text: string }): ReactNode {
  const notice = useApp((state) => state.notice);
  return (
    <div className="link-caption">
      {text.trim() && (
        <p>
          <small>Author’s caption</small>
          <AuthoredText>{text}</AuthoredText>
        </p>
      )}
      <div className="hint" aria-live="polite">
        {notice && <Sentence>{notice}</Sentence>}
      </div>
    </div>
  );
}
