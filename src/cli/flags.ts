/** Reads the command line. Every mistake becomes one line that names the flag. */

import { modelsWith } from '../models/registry.ts';
import { quoted, readSettings, readValue, settingNamed } from '../settings/read.ts';
import type { SettingName, Settings } from '../settings/schema.ts';
import { DEFAULTS, freshSeed, lastStepOf } from '../settings/schema.ts';
import type { Kind } from '../values/kinds.ts';

export class UsageError extends Error {}

export type Flags = readonly (readonly [name: string, text: string])[];

/** These settings mean something only in the browser. */
export const BROWSER_ONLY: readonly SettingName[] = ['phase', 'speed', 'kind'];

/** Takes `--name value` and `--name=value`. Every flag has a value, so one such as -1 needs no escape. */
export function parseFlags(words: readonly string[], own: readonly string[], takesSettings: boolean): Flags {
  const flags: [string, string][] = [];
  for (let index = 0; index < words.length; index++) {
    const [, given, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(words[index]) ?? [];
    if (given === undefined)
      throw new UsageError(`${quoted(words[index])} is not a command or a flag. See interlace --help.`);
    const name = given.toLowerCase();
    const setting = takesSettings ? settingNamed(name) : undefined;
    if (!own.includes(name) && (!setting || BROWSER_ONLY.includes(setting))) {
      throw new UsageError(`${quoted(`--${given}`)} is not a flag of this command. See interlace --help.`);
    }
    const text = attached ?? words[++index];
    if (text === undefined || (attached === undefined && /^--[a-z]/i.test(text)))
      throw new UsageError(`--${name}: a value is missing.`);
    if (flags.some(([other]) => other === name)) throw new UsageError(`--${name}: given twice. Keep one.`);
    flags.push([name, text]);
  }
  return flags;
}

export function flagValue<Value>(flags: Flags, name: string, kind: Kind<Value>): Value | undefined {
  const text = flags.find(([other]) => other === name)?.[1];
  if (text === undefined) return undefined;
  const result = readValue(`--${name}`, text, kind);
  if ('message' in result) throw new UsageError(result.message);
  return result.value;
}

export function settingsFrom(flags: Flags): { settings: Settings; step: number } {
  const { settings, place, problems } = readSettings(flags, { ...DEFAULTS, seed: freshSeed() });
  if (problems.length > 0) throw new UsageError(`--${problems[0].message}`);
  for (const [name] of flags) {
    const setting = settingNamed(name);
    const models = setting ? modelsWith(setting) : [];
    if (models.length > 0 && !models.includes(settings.model)) {
      throw new UsageError(`--${name}: belongs to --model ${models.join(' or ')}, but the model is ${settings.model}.`);
    }
  }
  return { settings, step: place?.step ?? lastStepOf(settings) };
}
