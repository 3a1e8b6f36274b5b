import { useEffect } from 'react';
import { messageOf } from '../../common/errors.ts';
import { reportProblem } from '../state/messageActions.ts';
import { useApp } from '../state/store.ts';
import { pasteTable } from '../state/tableActions.ts';

const isTableField = (field: HTMLInputElement): boolean =>
  field.name === 'weights' || field.closest('.table-grid') !== null;

async function paste(text: string, isMeant: boolean): Promise<void> {
  try {
    await pasteTable(text, isMeant);
  } catch (error) {
    const title = 'The pasted table was not taken. The picture is unchanged.';
    reportProblem({ title, messages: [messageOf(error)] });
  }
}

/** Cells from a spreadsheet may be pasted anywhere but in a field that means something else. */
export function useTablePaste(): void {
  useEffect(() => {
    const handle = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const field = (event.target as Element).closest?.<HTMLInputElement>('input[type=text], textarea');
      const { dialog, namedControls } = useApp.getState();
      const hasCells = /[\t\r\n;[{]/.test(text.trim());
      const isInTableDialog = dialog === 'table' || dialog === 'cells';
      const isForSomethingElse = field
        ? !isTableField(field)
        : dialog !== undefined && dialog !== 'region' && !isInTableDialog;
      if (!hasCells || isForSomethingElse || namedControls) return;
      event.preventDefault();
      paste(text, Boolean(field) || isInTableDialog);
    };
    addEventListener('paste', handle);
    return () => removeEventListener('paste', handle);
  }, []);
}
