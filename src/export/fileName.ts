import { formatSetting, type Settings, sampleNames } from '../settings/schema.ts';

/** File systems allow 255 bytes, and a letter takes up to four. */
const LONGEST_SEED = 24;
const LONGEST_WEIGHTS = 100;

const safeText = (text: string): string =>
  [...text.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')].slice(0, LONGEST_SEED).join('');

/** A name that holds the settings, and is safe on every system whatever the seed. */
export function fileName(settings: Settings, step: number, content: string, extension: string): string {
  const weights = sampleNames(settings)
    .filter((name) => !['model', 'seed', 'weights'].includes(name))
    .map(
      (name) =>
        `${name}-${name === 'disorder' ? safeText(settings[name].replace(/[^ -~]/g, ' ')) : formatSetting(name, settings[name]).replaceAll('/', 'over').replaceAll(':', '+')}`,
    );
  const parts = [
    settings.model,
    weights.join('_').slice(0, LONGEST_WEIGHTS),
    `seed-${safeText(settings.seed)}`,
    `step-${step}`,
    content,
  ];
  return `interlace_${parts.join('_')}.${extension}`;
}
