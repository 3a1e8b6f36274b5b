import type { ReactNode } from 'react';
import { returnPicture } from '../../state/draftActions.ts';

/** Stands over the pictures while the user changes the picture of a slide. */
export function BorrowedNote({ slide }: { slide: number }): ReactNode {
  return (
    <div className="preset-note borrowed">
      <p>{`You are changing the picture of slide ${slide}.`}</p>
      <button type="button" className="solid" onClick={() => returnPicture(true)}>
        Update the slide
      </button>
      <button type="button" className="outlined" onClick={() => returnPicture(false)}>
        Cancel
      </button>
    </div>
  );
}
