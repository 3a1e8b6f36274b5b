/** What earlier releases wrote. These files are never made again. */
import { readFileSync } from 'node:fs';

/** The first release, commit f194299, and the one that added the weighted model, `measure` and comparisons. */
const FOLDERS = ['version-1', 'release-218a35f'];

export const released = (name, folder = FOLDERS[0]) => readFileSync(`tests/fixtures/${folder}/${name}`);

/** Each link from the address bar, with the JSON that the page saved from it, and perhaps a PNG. */
export const RELEASED_LINKS = FOLDERS.flatMap((folder) =>
  JSON.parse(released('links.json', folder)).map((saved) => ({ ...saved, folder })),
);

/** The command line that wrote each file. */
export const RELEASED_COMMANDS = FOLDERS.flatMap((folder) =>
  Object.entries(JSON.parse(released('commands.json', folder))).map(([file, line]) => ({ file, line, folder })),
);
