import { isBrowserOnly } from '../library/run.ts';
import { modelsWith } from '../models/registry.ts';
import { formatSetting, SCHEMA, SETTING_NAMES } from '../settings/schema.ts';

const USAGE = `Interlace: exact random tilings, as tiles, particles and lines.

Usage:
  interlace [--port P]                 Serve the app on 127.0.0.1 and print its address
  interlace sample [settings]          Write samples to standard output
      --count K                        How many. The seeds are SEED, SEED/2, SEED/3, ...
      --format F                       json (one sample a line), csv, svg, tikz or summary
  interlace probabilities [settings]   Write the exact chance of every tile as CSV
      --weights-file PATH              For either: --weights from a spreadsheet or a text file; - is standard input
  interlace --help | --version

Example:
  interlace sample --model tower --size 50 --alpha 1/4 --alpha-tilde 3/4 --format svg > heart.svg

Settings:`;

const OWN_DEFAULTS: Record<string, string> = { seed: 'a fresh one', step: 'the last', views: 'tiling' };

export function helpText(): string {
  const rows = SETTING_NAMES.filter((name) => !isBrowserOnly(name)).map((name) => {
    const { about, allowed, fallback } = SCHEMA[name];
    const models = modelsWith(name).join(', ');
    const usual = OWN_DEFAULTS[name] ?? (formatSetting(name, fallback) || 'none');
    return `  --${name.padEnd(13)}${about}${models && ` (${models})`}. Default: ${usual}\n${' '.repeat(17)}${allowed}`;
  });
  return `${[USAGE, ...rows].join('\n')}\n`;
}
