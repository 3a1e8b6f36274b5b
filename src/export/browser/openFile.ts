import { open } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';
import type { SavedSample } from '../data/read.ts';

let reader: Worker | undefined;

/** Reads and checks a file in a worker, then shows its sample. A later file replaces one that is still being read. */
export async function openFile(file: File): Promise<void> {
  reader?.terminate();
  const worker = new Worker(new URL('./open.worker.ts', import.meta.url), { type: 'module' });
  reader = worker;
  useApp.setState({ notice: `Reading ${file.name}…` });
  const { saved, problem } = await new Promise<{ saved?: SavedSample; problem?: string }>((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = (event) =>
      resolve({ problem: `Reading it failed: ${event.message || 'the reader could not be loaded'}.` });
    worker.postMessage(file);
  });
  worker.terminate();
  useApp.setState({ notice: undefined });
  if (!saved) throw new Error(problem);
  open(saved.settings, saved.place, `Opened ${file.name}.`);
}
