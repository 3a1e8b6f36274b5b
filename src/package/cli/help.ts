import { modelsWith } from '../../config/models/registry.ts';
import { formatSetting, SCHEMA, SETTING_NAMES } from '../../config/settings/schema.ts';
import { isBrowserOnly } from '../library/run.ts';

const USAGE = `Interlace: exact random tilings, as tiles, particles and lines.

Usage:
  interlace [--port P]                 Serve the app on 127.0.0.1 and print its address
  interlace sample [settings]          Write samples to standard output
      --format F                       json (one sample a line), csv, svg, tikz or summary
  interlace measure WHAT [settings]    Write CSV, with a row for each sample
      edge --boundary T                The lower and upper edge of the rough region, raw and scaled
      height --boundary T --height H   The number of lines at or above that site
      difference --boundary T --height H
                                       That number, less the one in an independent second sample
      levels                           The particles of the first three levels, raw and scaled
  interlace probabilities [settings]   Write the exact chance of every tile as CSV
  interlace weights [settings]         Write the weighted model's table as CSV, without the factor a
      --limit none                     Even a table that is too large for --weights-file
  interlace --help | --version

  --count K             For sample and measure: how many. The seeds are SEED, SEED/2, SEED/3, ...
  --jobs J              Threads, up to one a core, for one large sample or for many. The output is the same
  --weights-file PATH   --weights from a text file, an .xlsx or a .npy; - is standard input
  --weights-cells C     The cells of that file that hold the weights: B2:D4, 'Sheet2!B2:D4' or all
  --region-file PATH    --region from lines of # and ., or from a table of 1 and 0 in any of those files
  --region-cells C      The cells of that table that hold the region

Examples:
  interlace sample --model tower --size 50 --alpha 1/4 --alpha-tilde 3/4 --format svg > heart.svg
  interlace measure edge --size 200 --boundary 99 --count 5000 --jobs 4 > edge.csv

Settings:`;

const OWN_DEFAULTS: Record<string, string> = { seed: 'a fresh one', step: 'last', views: 'tiling' };

export function helpText(): string {
  const rows = SETTING_NAMES.filter((name) => !isBrowserOnly(name)).map((name) => {
    const { description, allowed, defaultValue } = SCHEMA[name];
    const models = modelsWith(name).join(', ');
    const defaultText = OWN_DEFAULTS[name] ?? (formatSetting(name, defaultValue) || 'none');
    return `  --${name.padEnd(13)}${description}${models && ` (${models})`}. Default: ${defaultText}\n${' '.repeat(17)}${allowed}`;
  });
  return `${[USAGE, ...rows].join('\n')}\n`;
}
