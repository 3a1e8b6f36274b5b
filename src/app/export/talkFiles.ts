/** A talk as a JSON file, and as one HTML file that holds the whole app. */

import { type Talk, titleOf } from '../../config/talks/talk.ts';
import { talkFileName } from '../../formats/data/fileName.ts';
import { readTalk, talkHtml, talkJson } from '../../formats/data/talkFile.ts';
import { buildFacts } from '../state/build.ts';
import { setTalkOfFile } from '../state/builtInTalk.ts';
import type { ExportedFile } from './exports.ts';

/** The source of this very page, if the page is a talk's HTML file. Such a file can fetch nothing. */
let ownSource: string | undefined;

/** Call before anything is added to the page. Throws if the page holds a damaged talk. */
export function readTalkOfPage(): void {
  const json = document.getElementById('talk')?.textContent;
  if (!json) return;
  ownSource = `<!doctype html>\n${document.documentElement.outerHTML}`;
  setTalkOfFile(readTalk(json));
}

async function standalonePage(signal: AbortSignal): Promise<string> {
  if (ownSource) return ownSource;
  const address = buildFacts()?.standalonePage;
  if (!address) throw new Error('The development server cannot make the HTML file. Use `npm start`.');
  const response = await fetch(address, { signal }).catch(() => undefined);
  if (response?.ok) return response.text();
  throw new Error(
    'Interlace could not fetch its own code for the file. It has to come from a web server, such as that of `npm start`, and not from a disk or a sandbox. Save JSON works here.',
  );
}

export const jsonFileOf = (talk: Talk): ExportedFile => ({
  blob: new Blob([talkJson(talk, 2), '\n'], { type: 'application/json' }),
  name: talkFileName(titleOf(talk), 'json'),
});

export const htmlFileOf = async (talk: Talk, signal: AbortSignal): Promise<ExportedFile> => ({
  blob: new Blob([talkHtml(talk, await standalonePage(signal))], { type: 'text/html' }),
  name: talkFileName(titleOf(talk), 'html'),
});
