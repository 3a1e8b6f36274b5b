import { useEffect } from 'react';
import { messageOf } from '../../common/errors.ts';
import { readAndShow, readFile } from '../export/readAndShow.ts';
import { refuseChange } from '../state/draft.ts';
import { offerTalk } from '../state/draftActions.ts';
import { closeDialog } from '../state/interfaceActions.ts';
import { reportProblem } from '../state/messageActions.ts';
import { useApp } from '../state/store.ts';

/** The talk's editor takes a talk alone, and shows its own messages. */
async function openInEditor(file: File): Promise<void> {
  try {
    const saved = await readFile(file, new AbortController().signal);
    if (!('talk' in saved)) throw new Error('It is not a talk. Close the editor to open other files.');
    offerTalk(saved.talk, { fileName: file.name });
  } catch (error) {
    refuseChange(`${file.name} was not opened. ${messageOf(error)}`);
  }
}

export async function openFile(file: File): Promise<void> {
  const { dialog } = useApp.getState();
  if (dialog === 'talk') return openInEditor(file);
  // A dialog would hide the sample, or the message about the file. The two editors show both, so they stay open.
  if (dialog !== 'table' && dialog !== 'region') closeDialog();
  try {
    await readAndShow(file);
  } catch (error) {
    const title = `${file.name} was not opened. The picture is unchanged.`;
    reportProblem({ title, messages: [messageOf(error)] });
  }
}

/** The change handler of a file input. */
export const withChosenFile =
  (take: (file: File) => void) =>
  ({ target }: { target: HTMLInputElement }): void => {
    if (target.files?.[0]) take(target.files[0]);
    // Otherwise choosing the same file again, after mending it, would fire no change event.
    target.value = '';
  };

export const openChosenFile = withChosenFile(openFile);

/** A saved sample, a table of weights, a region or a talk may be dropped anywhere on a page that has its controls. */
export function useFileDrop(): void {
  useEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      if (event.type === 'drop' && file && !useApp.getState().namedControls) openFile(file);
    };
    const cleanup = new AbortController();
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, handle, { signal: cleanup.signal });
    return () => cleanup.abort();
  }, []);
}
