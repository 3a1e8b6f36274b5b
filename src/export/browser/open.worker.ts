import { readSavedFile } from '../data/read.ts';

self.onmessage = ({ data }: MessageEvent<File>) =>
  readSavedFile(data).then(
    (saved) => self.postMessage({ saved }),
    (error: Error) => self.postMessage({ problem: error.message }),
  );
