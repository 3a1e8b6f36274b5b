/** What the release of format version 1 (commit f194299) wrote. These files are never made again. */
import { readFileSync } from 'node:fs';

export const released = (name) => readFileSync(`tests/fixtures/version-1/${name}`);

/** Each link from the address bar, with the JSON that the page saved from it. */
export const RELEASED_LINKS = JSON.parse(released('links.json'));

/** The command line that wrote each file. */
export const RELEASED_COMMANDS = JSON.parse(released('commands.json'));
