import type { ReactNode } from 'react';
import { openDialog } from '../../state/interfaceActions.ts';
import { leaveTalk } from '../../state/talkActions.ts';
import { PAPER_ADDRESS } from '../paper.ts';

export function Exits(): ReactNode {
  return (
    <>
      <button type="button" className="outlined" onClick={leaveTalk}>
        Explore
      </button>
      <button type="button" className="outlined" onClick={() => openDialog('presets')}>
        Presets
      </button>
      <a href={PAPER_ADDRESS} target="_blank" rel="noreferrer">
        Read the paper
      </a>
    </>
  );
}
