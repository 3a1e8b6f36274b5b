import type { ReactNode } from 'react';
import { SaveRow } from '../../controls/SaveRow.tsx';
import { namedFile } from '../../export/exports.ts';
import { yieldToPage } from '../../export/job.ts';
import type { ExportsProps, FileWriter } from '../plugin.ts';
import { surfaceStl } from './stl.ts';

const writeStl: FileWriter = async (source, job) => {
  await yieldToPage(job, 0);
  const bytes = surfaceStl(source.runState, source.style);
  if (!bytes) throw new Error('There is no surface to save at this step.');
  return namedFile(source, new Blob([bytes], { type: 'model/stl' }), 'stl', `surface-${source.settings.relief}`);
};

export function StlExport({ save }: ExportsProps): ReactNode {
  return (
    <SaveRow label="Save STL" onSave={() => save(writeStl)}>
      The whole surface as a closed mesh, 10 cm across, for a 3D printer.
    </SaveRow>
  );
}
