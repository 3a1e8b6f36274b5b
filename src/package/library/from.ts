/** Settings that come from a link, or from a partition, beside those that the caller gives by name. */

import { modelsWith } from '../../config/models/registry.ts';
import { arrangementEntries } from '../../config/settings/arrangement.ts';
import { type LinkReading, readQuery } from '../../config/settings/link.ts';
import { parameterNames } from '../../config/settings/linkDamage.ts';
import { readSavedSettings, readValue, settingNamed } from '../../config/settings/read.ts';
import {
  DISPLAY_NAMES,
  formatSetting,
  lastStepOf,
  SAMPLE_NAMES,
  SCHEMA,
  sampleNames,
} from '../../config/settings/schema.ts';
import { type Dashes, type Entries, UsageError } from './run.ts';

/** A row may also come under this name, with or without brackets. */
export const PARTITION = 'partition';

/** `model` is that of a link, if there is one. */
function withPartitionAsRow(given: Entries, model: string | undefined, dashes: Dashes): Entries {
  const values = new Map(given);
  const text = values
    .get(PARTITION)
    ?.trim()
    .replace(/^[[(](.*)[\])]$/s, '$1');
  if (text === undefined) return given;
  const wanted = values.get('model')?.trim().toLowerCase() ?? model;
  const name = modelsWith('start').some((owner) => owner === wanted) ? 'start' : 'row';
  if (values.has(name))
    throw new UsageError(`${dashes}${PARTITION}: stands in place of ${dashes}${name}. Give one or the other.`);
  const reading = readValue(dashes + PARTITION, `[${text}]`, {
    ...SCHEMA[name],
    allowed: 'parts that do not increase, with any zeros, as in 4,2,1,0',
  });
  if ('message' in reading) throw new UsageError(reading.message);
  const implied: Entries = values.has('model') ? [] : [['model', modelsWith(name)[0]]];
  return [...implied, ...given.filter(([other]) => other !== PARTITION), [name, `[${text}]`]];
}

/** What a link can say beside its settings. */
const PAGE_PARAMETERS = ['zoom', 'linked', 'angles', 'caption', 'controls', 'present'];

const PINNED_STEP = 'pinned-step';

/** What the two pictures of a comparison share, they still share when a given setting overrides it. */
function arrangementUnder(given: Entries, { arrangement, settings: live, playhead }: LinkReading): Entries {
  const { pin } = arrangement;
  if (!pin) return arrangementEntries(arrangement);
  const shared: readonly string[] = SAMPLE_NAMES.filter(
    (name) => formatSetting(name, pin.settings[name]) === formatSetting(name, live[name]),
  );
  const overrides = given.filter(([name]) => shared.includes(name));
  const { settings } = readSavedSettings(overrides, pin.settings);
  const entries = arrangementEntries({ ...arrangement, pin: { ...pin, settings } });
  if (pin.followsClock) return entries;
  const givenStep = new Map(given).get('step');
  const sharesStep = pin.step === (playhead?.step ?? lastStepOf(live));
  const others = entries.filter(([name]) => name !== PINNED_STEP);
  if (sharesStep && givenStep !== undefined) return [...others, [PINNED_STEP, givenStep]];
  // Without a step, a picture is finished at any size.
  return pin.step === lastStepOf(pin.settings) ? others : entries;
}

/** These count steps or cells, and do not grow with the region. */
const COORDINATES = ['step', PINNED_STEP, 'boundary', 'height', 'zoom'];

interface Merged {
  readonly entries: Entries;
  /** The link's coordinates that stay as they are, though a given setting changes the size or the model. */
  readonly keptCoordinates: readonly string[];
  /** The link's parameters that have no effect. */
  readonly unused: readonly string[];
}

/**
 * The given settings, and those of `query` that they do not override. `isUsed` says which parameters beyond the sample's
 * own settings the work can use.
 */
export function mergedEntries(
  query: string | undefined,
  named: Entries,
  isUsed: (name: string) => boolean,
  dashes: Dashes,
): Merged {
  const link = query === undefined ? undefined : readQuery(query);
  const given = withPartitionAsRow(named, link?.settings.model, dashes);
  if (!link) return { entries: given, keptCoordinates: [], unused: [] };
  const givenNames = given.map(([name]) => name);
  const problem = link.problems.find(({ name }) => !givenNames.includes(name));
  if (problem) throw new UsageError(`${dashes}from: ${problem.message}`);

  // A given setting may choose another model or pattern, which has no use for some of the link's settings.
  const { settings: merged, problems } = readSavedSettings(given, link.settings);
  const settings = problems.some(({ name }) => name === 'size') ? { ...merged, size: link.settings.size } : merged;
  const linkNames = parameterNames(query);
  const isOptional = (name: string): boolean => name === 'seed' || name === 'coins';
  const ofSample = sampleNames(settings).filter(
    (name) => !isOptional(name) || (linkNames.includes(name) && (name === 'seed' || isUsed(name))),
  );
  const ofDisplay = DISPLAY_NAMES.filter((name) => isUsed(name) && (name === 'views' || linkNames.includes(name)));
  // A finished run stays finished at another size.
  const { step = Infinity, phase = 0 } = link.playhead ?? {};
  const isUnfinished = step < lastStepOf(link.settings) && !givenNames.includes('step');
  if (isUnfinished && step > lastStepOf(settings))
    throw new UsageError(`${dashes}from: its step ${step} lies past the end of this run. Add ${dashes}step.`);
  const inherited: Entries = [
    ...ofSample.map((name) => [name, formatSetting(name, settings[name])] as const),
    ...ofDisplay.map((name) => [name, formatSetting(name, link.settings[name])] as const),
    ...(isUnfinished ? [['step', String(step)] as const] : []),
    ...(isUnfinished && phase > 0 && isUsed('phase') ? [['phase', formatSetting('phase', phase)] as const] : []),
    ...arrangementUnder(given, link).filter(([name]) => isUsed(name)),
  ];
  const kept = inherited.filter(([name]) => !givenNames.includes(name));
  const entries = [...given, ...kept];
  const isResized = settings.model !== link.settings.model || lastStepOf(settings) !== lastStepOf(link.settings);
  const coordinates = kept.filter(([name, text]) => COORDINATES.includes(name) && text !== 'auto');
  const taken = ['step', ...entries.map(([name]) => name)];
  const isUnused = (name: string): boolean =>
    name === 'caption' || (Boolean(settingNamed(name) ?? PAGE_PARAMETERS.includes(name)) && !taken.includes(name));
  const isPinUnused = link.arrangement.pin && !isUsed('pinned-model');
  return {
    entries,
    keptCoordinates: isResized ? coordinates.map(([name]) => name) : [],
    unused: [...new Set(linkNames.filter(isUnused)), ...(isPinUnused ? ['the pinned picture'] : [])],
  };
}
