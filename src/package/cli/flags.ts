/** Reads the command line. Every mistake becomes one line that names the flag. */

import { settingNamed } from '../../config/settings/read.ts';
import { quoted } from '../../config/values/parseError.ts';
import type { ValueType } from '../../config/values/valueTypes.ts';
import { type Entries, entryValue, isBrowserOnly, UsageError } from '../library/run.ts';

/** Takes `--name value` and `--name=value`. Every flag has a value, so one such as -1 needs no escape. */
export function parseFlags(words: readonly string[], own: readonly string[], takesSettings: boolean): Entries {
  const flags: [string, string][] = [];
  for (let index = 0; index < words.length; index++) {
    const [, given, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(words[index]) ?? [];
    if (given === undefined)
      throw new UsageError(`${quoted(words[index])} is not a command or a flag. See interlace --help.`);
    const name = given.toLowerCase();
    const setting = takesSettings ? settingNamed(name) : undefined;
    if (!own.includes(name) && (!setting || isBrowserOnly(setting))) {
      throw new UsageError(`${quoted(`--${given}`)} is not a flag of this command. Add --help for a list.`);
    }
    const text = attached ?? words[++index];
    if (text === undefined || (attached === undefined && /^--[a-z]/i.test(text)))
      throw new UsageError(`--${name}: a value is missing.`);
    if (flags.some(([other]) => other === name)) throw new UsageError(`--${name}: given twice. Keep one.`);
    flags.push([name, text]);
  }
  return flags;
}

export const flagValue = <Value>(flags: Entries, name: string, valueType: ValueType<Value>): Value | undefined =>
  entryValue(flags, name, valueType, '--');
