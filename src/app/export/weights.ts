import { modelOf, type Settings } from '../../config/settings/schema.ts';
import { weightLines, writtenShape } from '../../formats/data/csv.ts';
import { fileName } from '../../formats/data/fileName.ts';
import { tableOf } from '../../math/engine/model.ts';
import type { ExportedFile } from './exports.ts';
import { type ExportJob, yieldToPage } from './job.ts';

/** The weights of the last step, as a table that Interlace opens again. It needs no sample. */
export async function exportWeights(settings: Settings, job: ExportJob): Promise<ExportedFile> {
  const table = tableOf(modelOf(settings));
  if (!table) throw new Error('This model has no table of weights.');
  const [rows] = writtenShape(table, settings.size);
  const parts: Blob[] = [];
  for (const line of weightLines(table, settings.size)) {
    parts.push(new Blob([line]));
    await yieldToPage(job, parts.length / rows);
  }
  return { blob: new Blob(parts, { type: 'text/csv' }), name: fileName(settings, settings.size, 'weights', 'csv') };
}
