import { formatSetting, type Settings, sampleNames, valueTypeOf } from '../../config/settings/schema.ts';

/** File systems allow 255 bytes, and a letter takes up to four. */
const MAX_SEED_LENGTH = 24;
const MAX_WEIGHTS_LENGTH = 100;
const MAX_TITLE_LENGTH = 50;

const safeText = (text: string, maxLength = MAX_SEED_LENGTH): string =>
  [...text.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')].slice(0, maxLength).join('');

function valueText(settings: Settings, name: keyof Settings): string {
  const { long, isFreeText } = valueTypeOf(name);
  if (long) return long.label(settings[name]);
  const text = formatSetting(name, settings[name]);
  // Only ASCII, because the length of the weights is counted in bytes.
  if (isFreeText) return safeText(text.replace(/[^ -~]/g, ' '));
  return text.replaceAll('/', 'over').replaceAll(':', '+');
}

/** A name that holds the settings, and is safe on every system whatever the seed. */
export function fileName(settings: Settings, step: number, content: string, extension: string): string {
  const weights = sampleNames(settings)
    .filter((name) => !['model', 'seed'].includes(name))
    .map((name) => `${name}-${valueText(settings, name)}`);
  const parts = [
    settings.model,
    weights.join('_').slice(0, MAX_WEIGHTS_LENGTH),
    `seed-${safeText(settings.seed)}`,
    `step-${step}`,
    content,
  ];
  return `interlace_${parts.join('_')}.${extension}`;
}

export const talkFileName = (title: string, extension: string): string =>
  `talk_${safeText(title, MAX_TITLE_LENGTH).replace(/^-|-$/g, '')}.${extension}`;
