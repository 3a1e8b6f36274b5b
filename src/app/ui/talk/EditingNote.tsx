import type { ReactNode } from 'react';
import { finishEditingPicture } from '../../state/draftActions.ts';

/** Stands over the pictures while the user changes the picture of a slide. */
export function EditingNote({ slide }: { slide: number }): ReactNode {
  return (
    <div className="preset-note editing">
      <p>{`You are changing the picture of slide ${slide}.`}</p>
      <button type="button" className="solid" onClick={() => finishEditingPicture(true)}>
        Update the slide
      </button>
      <button type="button" className="outlined" onClick={() => finishEditingPicture(false)}>
        Cancel
      </button>
    </div>
  );
}
