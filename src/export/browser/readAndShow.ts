import { openSettings } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';
import { Connection, type Program } from '../../worker/connection.ts';
import type { FileReply } from './fileReader.ts';

const READER: Program = {
  startWorker: () => new Worker(new URL('./open.worker.ts', import.meta.url), { type: 'module' }),
  loadInPage: async () => (await import('./fileReader.ts')).answerFiles,
};

let reader: Connection<File, FileReply> | undefined;

/** Reads and checks a file in a worker, then shows its sample. A later file replaces one that is still being read. */
export async function readAndShow(file: File): Promise<void> {
  reader?.close();
  useApp.setState({ notice: `Reading ${file.name}…` });
  const reply = await new Promise<FileReply>((resolve) => {
    const failure = (cause: string): void => resolve({ problem: `Reading it failed: ${cause}.` });
    reader = new Connection(READER, { message: resolve, failure });
    reader.send(file);
  });
  reader?.close();
  useApp.setState({ notice: undefined });
  if ('problem' in reply) throw new Error(reply.problem);
  openSettings(reply.saved.settings, reply.saved.place, `Opened ${file.name}.`);
}
