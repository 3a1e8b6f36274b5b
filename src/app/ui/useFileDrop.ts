import { useEffect } from 'react';
import { openFile } from './openFile.ts';

/** A saved sample or a table of weights may be dropped anywhere on the page. */
export function useFileDrop(): void {
  useEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      if (event.type === 'drop' && file) openFile(file);
    };
    const cleanup = new AbortController();
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, handle, { signal: cleanup.signal });
    return () => cleanup.abort();
  }, []);
}
