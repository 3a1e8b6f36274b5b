import type { Port } from '../../worker/answer.ts';
import { type OpenedSample, readSavedFile } from '../data/read.ts';

export type FileReply = { readonly saved: OpenedSample } | { readonly problem: string };

export function answerFiles(port: Port): void {
  const reply = (message: FileReply): void => port.postMessage(message);
  port.onmessage = ({ data }: MessageEvent<File>) =>
    readSavedFile(data).then(
      (saved) => reply({ saved }),
      (error: Error) => reply({ problem: error.message }),
    );
}
