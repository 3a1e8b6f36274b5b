import type { ReactNode } from 'react';
import { exportData } from '../../../export/browser/exports.ts';
import { takeStill } from '../../../export/browser/still.ts';
import { PLAIN_FINISH } from '../../../export/compose.ts';
import { openFile } from '../../useFileDrop.ts';
import { type Runner, saving } from './useJob.tsx';

const CONTENTS = [
  ['sample', 'Save JSON', 'The settings, particles and tiles. Interlace opens it again.'],
  ['tiles', 'Save tiles as CSV', 'One row for each tile.'],
  ['particles', 'Save particles as CSV', 'One row for each particle of each level.'],
] as const;

export function DataTab({ run }: Runner): ReactNode {
  const save = (content: (typeof CONTENTS)[number][0]): void =>
    run(saving((job) => exportData(takeStill({ ...PLAIN_FINISH, panes: 'all' }), content, job)));
  return (
    <>
      {CONTENTS.map(([content, label, hint]) => (
        <div key={content} className="row">
          <span>{hint}</span>
          <button type="button" className="outlined" onClick={() => save(content)}>
            {label}
          </button>
        </div>
      ))}
      <label className="stacked export-foot">
        <span>Open a saved JSON or figure, or a table of weights (or drop it on the page)</span>
        <input
          type="file"
          accept=".json,.png,.svg,.pdf,.tex,.csv,.tsv,.txt,.dat"
          onChange={({ target }) => target.files?.[0] && openFile(target.files[0])}
        />
      </label>
    </>
  );
}
