import { MODEL_NAMES, MODELS, modelsWith } from '../../config/models/registry.ts';
import { formatSetting, SCHEMA, SETTING_NAMES } from '../../config/settings/schema.ts';
import { isBrowserOnly } from '../library/run.ts';

const OVERVIEW = `Interlace: exact random tilings, as tiles, particles and lines.

Usage:
  interlace [--port P]       Serve the app on 127.0.0.1 and print its address
  interlace sample           Write samples as JSON, CSV or NumPy arrays, or draw a figure
  interlace measure WHAT     Write the edge, a height or the first levels of each sample
  interlace theory           Write the number of tilings, log Z, expected counts and curves
  interlace probabilities    Write the exact chance of every tile, and the mean height
  interlace weights          Write the weighted model's table
  interlace settings         List the settings, with their values and defaults
  interlace COMMAND --help   List a command's own flags
  interlace --version

Examples:
  interlace sample --model tower --size 50 --alpha 1/4 --alpha-tilde 3/4 --format svg > heart.svg
  interlace sample --size 100 --count 500 --parts heights --format npz --output batch.npz
  interlace measure edge --size 200 --boundary 49:99 --count 5000 --jobs 4 > edge.csv
  interlace theory --from "LINK COPIED FROM THE PAGE"
`;

const COUNT = '  --count K             How many samples. The seeds are SEED, SEED/2, SEED/3, ...';
const JOBS = '  --jobs J              Threads, up to one a core. The output is the same';

const OWN_FLAGS = {
  sample: `interlace sample [settings]

  --format F            json (a line for each sample), csv, npz, summary; or a figure: svg, pdf, tikz
  --parts P,P           Of levels, tiles, heights and counts. Default: levels,tiles; for CSV one part, tiles
${COUNT}
${JOBS}

For a figure:
  --views V,V           The panes. Default: tiling, or those of --from
  --width W             The printed width, as in 12cm or 4.5in
  --title TEXT          Also --label-tiling, --label-pinned-tiling and so on for each pane
  --caption TEXT        auto describes the sample
  --legend yes          Also --letters yes, --axes no and --locator no
  --theme dark          Also --background transparent, and --outlines on or off
  --area whole          Ignores the zoom. With --area screen, --pane-sizes 600x400 frames it
  --zoom, --linked, --phase, --pinned-a, ...   As in a link`,
  measure: `interlace measure WHAT [settings]

Writes CSV, with a row for each sample. WHAT is one of:
  edge --boundary T                    The lower and upper edge of the rough region, raw and scaled
  height --boundary T --height H       The number of lines at or above that site
  difference --boundary T --height H   That number, less the one in an independent second sample
  levels                               The particles of the first three levels, raw and scaled

T and H may be lists, as in --boundary 49:99:149. Two lists pair up, and each place gets its columns.

${COUNT}
${JOBS}`,
  theory: `interlace theory [settings]

Writes a line of JSON with tilings, logTilings, logZ, expectedCounts and curves. What is not built in is null.

  --count K             With --environment fresh: a line for each of the seeds SEED, SEED/2, SEED/3, ...
${JOBS}`,
  probabilities: `interlace probabilities [settings]

  --format F            csv, or npz, which also holds the mean height
${JOBS}`,
  weights: `interlace weights [settings]

Writes the weighted model's table as CSV, without the factor a.

  --limit none          Even a table that is too large for --weights-file`,
};

const SHARED_FLAGS = `For every command:
  --from LINK or FILE   Takes the settings of a copied link or a saved file. Other flags override them
  --slide K or K:J      The slide, and its part, if that file is a talk
  --output PATH         Writes to this file. Without --format, its extension gives the format
  --partition 4,2,1,0   The top row of a polygon, or the start of growth
  --weights-file PATH   --weights from a text file, an .xlsx or a .npy; - is standard input
  --weights-cells C     The cells of that file that hold the weights: B2:D4, 'Sheet2!B2:D4' or all
  --alphas-file PATH    --alphas from one row or column of such a file. Likewise --betas-file, --alphas-cells, --betas-cells
  --region-file PATH    --region from lines of # and ., or from a table of 1 and 0 in any of those files
  --region-cells C      The cells of that table that hold the region`;

const OWN_DEFAULTS: Record<string, string> = { seed: 'a fresh one', step: 'last', views: 'tiling' };

function settingsTable(): string {
  const rows = SETTING_NAMES.filter((name) => !isBrowserOnly(name)).map((name) => {
    const { description, allowed, defaultValue } = SCHEMA[name];
    const models = modelsWith(name).join(', ');
    const defaultText = OWN_DEFAULTS[name] ?? (formatSetting(name, defaultValue) || 'none');
    return `  --${name.padEnd(13)}${description}${models && ` (${models})`}. Default: ${defaultText}\n${' '.repeat(17)}${allowed}`;
  });
  return `Settings:\n${rows.join('\n')}\n`;
}

const settingsByModel = (): string =>
  MODEL_NAMES.map(
    (model) =>
      `  --model ${model.padEnd(10)}${Object.keys(MODELS[model].settings)
        .map((name) => `--${name}`)
        .join(' ')}`,
  ).join('\n');

export function helpText(command: string): string {
  if (command === 'settings') return settingsTable();
  if (!Object.hasOwn(OWN_FLAGS, command)) return OVERVIEW;
  const settings = `Settings: --size, --seed, --step and these. \`interlace settings\` explains all.\n${settingsByModel()}`;
  return `Usage: ${OWN_FLAGS[command as keyof typeof OWN_FLAGS]}\n\n${SHARED_FLAGS}\n\n${settings}\n`;
}
