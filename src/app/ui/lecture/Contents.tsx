import type { ReactNode } from 'react';
import { SLIDES } from '../../../config/lecture/slides.ts';
import { closeDialog } from '../../state/interfaceActions.ts';
import { openSlide } from '../../state/lectureActions.ts';
import { useApp } from '../../state/store.ts';

function choose(slide: number): void {
  openSlide(slide);
  closeDialog();
}

export function Contents(): ReactNode {
  const current = useApp((state) => state.lecture?.slide);
  return (
    <ol className="slide-list">
      {SLIDES.map(({ title, section }, index) => (
        <li key={title}>
          <button type="button" aria-current={index + 1 === current || undefined} onClick={() => choose(index + 1)}>
            <span className="count">{index + 1}</span>
            <span>{title}</span>
            <span className="count">{`§ ${section}`}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}
