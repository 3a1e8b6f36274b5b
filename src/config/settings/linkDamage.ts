/**
 * The damage that mail, chat and web pages do to a link. Damage is repaired where the repair is certain, and otherwise
 * reported.
 */

import { formatCount } from '../../common/formatCount.ts';
import { modelsWith, otherVariantsWith } from '../models/registry.ts';
import { quoted } from '../values/parseError.ts';
import { type SettingsReading, settingNamed } from './read.ts';
import { SETTING_NAMES, type SettingName, type Settings, sampleNames } from './schema.ts';

/** An ampersand as HTML writes it, perhaps several times over. */
const ESCAPED_AMPERSAND = /&(?:(?:amp|#0*38|#x0*26)(?:;|%3B))+/gi;
/** Interlace escapes these marks at the end of a seed, so a bare one comes from the sentence around the link. */
const BARE_PUNCTUATION = /[.,;:!?)\]*]$/;
/** A browser escapes these marks itself, so a seed that is meant to end in one cannot be told from a damaged seed. */
const CLOSING_MARK = /[\s>"”’»。、，）]$/u;
/** What Markdown and HTML leave behind. Interlace escapes all but the tag. */
const MARKUP = /[\\`]|\]\(|%3C\/a%3E/i;
const INVISIBLE = /[\r\n\u00ad\u200b\ufeff]/;
/** A non-ASCII letter, or a space between words, that was percent-encoded twice. */
const ESCAPED_TWICE = /%25[C-F][\dA-F]%25|.%2520./i;
/** A parameter whose ampersand was lost, so that it became part of the value before it. */
const SWALLOWED_PARAMETER = /(?:[;?]|%26|\\u0026)([\w-]+)=/;
const MIN_COMPARED_NAME_LENGTH = 4;
/** How often a whole query may have been percent-encoded in transit. */
const MAX_DECODINGS = 10;
const MAX_NAME_WARNINGS = 5;

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** A parameter as it stands in the link. */
interface Part {
  readonly name: string;
  /** Still escaped, and missing if there is no equals sign. */
  readonly value?: string;
}

function partsOf(query: string, decodings = 0): Part[] {
  return query.split('&').flatMap((text): Part | Part[] => {
    const [escapedName, ...rest] = text.split('=');
    const value = rest.length > 0 ? rest.join('=') : undefined;
    const name = decoded(escapedName) ?? escapedName;
    const isWholeQuery = !value && /%(?:25)*3D/i.test(escapedName) && name !== escapedName;
    if (isWholeQuery && decodings < MAX_DECODINGS) return partsOf(name, decodings + 1);
    // A mail program may break a long line anywhere.
    return text === '' ? [] : { name: name.replace(/[\s+]/g, ''), value };
  });
}

export interface RepairedLink {
  readonly parts: readonly Part[];
  readonly fragment: string;
}

/** Takes a link from its question mark on. */
export function repairLink(link: string): RepairedLink {
  const [query, ...fragments] = link.replace(ESCAPED_AMPERSAND, '&').replace(/^\?+/, '').split('#');
  return { parts: partsOf(query), fragment: fragments.join('#') };
}

export const linkEntries = ({ parts }: RepairedLink): [string, string][] =>
  parts.map(({ name, value = '' }) => [name, new URLSearchParams(`value=${value}`).get('value') ?? '']);

export const parameterNames = (query = ''): string[] => repairLink(query).parts.map(({ name }) => name.toLowerCase());

/** Whether two texts are one Damerau-Levenshtein edit apart: an insertion, deletion, substitution or transposition. */
function isOneEditApart(one: string, other: string): boolean {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  const agreeAfter = (here: number, there: number): boolean => one.slice(at + here) === other.slice(at + there);
  const areSwapped = one[at] === other[at + 1] && one[at + 1] === other[at] && agreeAfter(2, 2);
  return agreeAfter(1, 1) || agreeAfter(1, 0) || agreeAfter(0, 1) || areSwapped;
}

/** `missing` are the settings that the link does not name. */
function warningAboutName({ name, value }: Part, missing: readonly SettingName[]): string | undefined {
  const given = name.toLowerCase();
  const isCutShort = value === undefined && SETTING_NAMES.some((known) => known.startsWith(given));
  if (isCutShort) return `${quoted(name)} has no value, as if the link were cut short.`;
  // A caption may well hold an equation.
  if (settingNamed(name) || given === 'caption') return undefined;
  const swallowed = settingNamed(SWALLOWED_PARAMETER.exec(value ?? '')?.[1] ?? '');
  if (swallowed) return `${quoted(swallowed)} was passed over, because no & stands before it.`;
  const afterDebris = given.split(/[;?]/).at(-1);
  const resembles = (known: string): boolean =>
    known.length >= MIN_COMPARED_NAME_LENGTH && isOneEditApart(given, known);
  const meant = missing.find((known) => known === afterDebris || resembles(known));
  return meant && `${quoted(name)} is not a setting, and was passed over. Was ${quoted(meant)} meant?`;
}

/**
 * Any text is a valid seed, so a damaged seed never gets a message about a bad value. These checks stand in for that.
 */
function warningAboutSeed({ parts }: RepairedLink, settings: Settings): string | undefined {
  const part = parts.find(({ name }) => settingNamed(name) === 'seed');
  if (!part) {
    const names = parts.map(({ name }) => name).join();
    const isSpelledOut = `${names},seed` === sampleNames(settings).join();
    return isSpelledOut ? 'It ends where its seed should stand, so a new seed was drawn.' : undefined;
  }
  const { value = '' } = part;
  const seed = `The seed was read as ${quoted(settings.seed)}`;
  if (decoded(value) === undefined) return `${seed}, but one of its % codes is broken.`;
  if (ESCAPED_TWICE.test(value)) return `${seed}, which looks as if it had been escaped twice.`;
  if (SWALLOWED_PARAMETER.test(value)) return `${seed}, which seems to hold another parameter.`;
  if (MARKUP.test(value)) return `${seed}, but part of that may have been added by Markdown or HTML.`;
  if (INVISIBLE.test(settings.seed)) return `${seed}, which holds a line break or an invisible character.`;
  const endsOddly = BARE_PUNCTUATION.test(value) || CLOSING_MARK.test(settings.seed);
  if (part !== parts.at(-1) || !endsOddly) return undefined;
  return `${seed}, but its last character may belong to the sentence around the link.`;
}

/** Warns if a setting belongs to other variants than the chosen one. `prefix` stands before each name in the link. */
export function warningAboutVariant(name: SettingName, settings: Settings, prefix = ''): string | undefined {
  const other = otherVariantsWith(settings, name);
  const owners = other?.variants.map((variant) => `"${prefix}${other.choice}=${variant}"`).join(' or ');
  return owners && `${quoted(prefix + name)} has no effect, because it belongs to ${owners}.`;
}

function warningAboutModel({ parts }: RepairedLink, settings: Settings): string | undefined {
  const names = [...new Set(parts.flatMap(({ name }) => settingNamed(name) ?? []))];
  const stray = names.find((name) => modelsWith(name).length > 0 && !modelsWith(name).includes(settings.model));
  if (stray && !names.includes('model'))
    return `${quoted(stray)} has no effect, because the link lacks "model=${modelsWith(stray)[0]}".`;
  return names.map((name) => warningAboutVariant(name, settings)).find(Boolean);
}

function warningAboutPlus({ parts }: RepairedLink, { problems }: SettingsReading): string | undefined {
  const isRefused = ({ name }: Part): boolean => problems.some((problem) => problem.name === settingNamed(name));
  const hasPlus = parts.some((part) => part.value?.includes('+') && isRefused(part));
  return hasPlus ? 'In a link + stands for a space. Write a plus sign as %2B.' : undefined;
}

/** Warnings about what may be damage. The link is still read as it stands, because it may be meant so. */
export function damageWarnings(link: RepairedLink, reading: SettingsReading): string[] {
  const hidesSettings = partsOf(link.fragment).some(({ name, value }) => settingNamed(name) && value);
  const named = new Set(link.parts.map(({ name }) => settingNamed(name)));
  const missing = SETTING_NAMES.filter((known) => !named.has(known));
  const aboutNames = new Set(link.parts.flatMap((part) => warningAboutName(part, missing) ?? []));
  const unlisted = aboutNames.size - MAX_NAME_WARNINGS;
  const warnings = [
    ...[...aboutNames].slice(0, MAX_NAME_WARNINGS),
    unlisted > 0 ? `The same goes for ${formatCount(unlisted)} more.` : undefined,
    warningAboutSeed(link, reading.settings),
    warningAboutModel(link, reading.settings),
    warningAboutPlus(link, reading),
    hidesSettings ? 'The settings after its # were passed over. In a seed, write # as %23.' : undefined,
  ];
  return warnings.filter((warning) => warning !== undefined);
}
