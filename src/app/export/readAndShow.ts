import type { OpenedFile } from '../../formats/data/read.ts';
import { closeDialog } from '../state/interfaceActions.ts';
import { clearNotice, showProgressNotice, showWarning } from '../state/messageActions.ts';
import { takeRegion } from '../state/regionActions.ts';
import { openSettings } from '../state/settingActions.ts';
import { offerTable } from '../state/tableActions.ts';
import { openSlide } from '../state/talkActions.ts';
import type { WorkerProgram } from '../workers/connection.ts';
import { runInWorker, serveOnce } from '../workers/oneShot.ts';

const READER: WorkerProgram = {
  startWorker: () => new Worker(new URL('./open.worker.ts', import.meta.url), { type: 'module' }),
  loadInPage: async () => serveOnce((await import('../../formats/data/read.ts')).readSavedFile),
};

export const readFile = (file: File, signal: AbortSignal): Promise<OpenedFile> =>
  runInWorker<OpenedFile>(READER, file, 'Reading it', signal);

let reading: AbortController | undefined;

/** Reads and checks a file in a worker, then shows what it holds. A later file replaces one that is still being read. */
export async function readAndShow(file: File): Promise<void> {
  reading?.abort();
  reading = new AbortController();
  const { signal } = reading;
  showProgressNotice(`Reading ${file.name}…`);
  try {
    const saved = await readFile(file, signal);
    if ('sheets' in saved) {
      offerTable(saved, file.name);
      return;
    }
    if ('region' in saved) {
      takeRegion(saved, file.name);
      return;
    }
    closeDialog();
    if ('talk' in saved) {
      openSlide(saved.talk, 1);
      return;
    }
    openSettings(saved, `Opened ${file.name}.`);
    if (saved.warnings?.length) showWarning(`The link in ${file.name} may be damaged.`, saved.warnings.join(' '));
  } catch (error) {
    if (signal.aborted) return;
    clearNotice();
    throw error;
  }
}
