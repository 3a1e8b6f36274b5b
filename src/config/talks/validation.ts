/** Checks data from a file, a link or the editor. Every error names the slide and the cause. */

import { formatCount } from '../../common/formatCount.ts';
import { listText } from '../../common/listText.ts';
import { authoredSentence } from '../settings/framing.ts';
import { readQuery } from '../settings/link.ts';
import { parameterNames } from '../settings/linkDamage.ts';
import { controlList } from '../settings/namedControls.ts';
import { readValue } from '../settings/read.ts';
import { quoted } from '../values/parseError.ts';
import { choice, number, text, type ValueType } from '../values/valueTypes.ts';
import { controlsAt, pictureAt, type TalkPlace } from './places.ts';
import { PART_MOTIONS, type Slide, type SlidePart, slideControls, type Talk } from './talk.ts';

const MAX_SLIDES = 200;
const MAX_PARTS = 50;
/** In characters of JSON. Browsers keep about 2.5 million for a site, and the draft has to fit. */
export const MAX_TALK_LENGTH = 2_000_000;

const heading = text(150);
const seconds = number('a number from 0 to 60', (value) => value >= 0 && value <= 60);
/** Takes a whole link too, because that is what an author has at hand. */
const picture: ValueType<string> = {
  ...text(Infinity),
  parse: (link) => link.trim().replace(/^[^?=]*\?/, ''),
};

/** JSON reads the start of \to, \frac, \beta, \rho or \nu as a control character. */
const SWALLOWED_BACKSLASH = /^[^$]*(?:\$[^$]*\$[^$]*)*\$[^$]*(?:[\b\t\f\r][a-z]|\n(?:u|eq?|abla|ot|otin|mid)(?![a-z]))/;
export const DOUBLE_BACKSLASHES = 'In JSON, write each backslash twice, as in \\\\frac.';

/** An object of the data, with the words that say where it stands. */
class Fields {
  private readonly values: Record<string, unknown>;

  constructor(
    data: unknown,
    private readonly where: string,
    known: readonly string[],
  ) {
    if (typeof data !== 'object' || data === null || Array.isArray(data)) this.fail('it is not an object in { }.');
    this.values = data as Record<string, unknown>;
    const unknown = Object.keys(this.values).find((name) => !known.includes(name));
    if (unknown !== undefined) this.fail(`${quoted(unknown)} is not a field. The fields are ${listText(known)}.`);
  }

  fail(cause: string): never {
    throw new Error(`${this.where}: ${cause}`);
  }

  value<Value>(name: string, valueType: ValueType<Value>, type: 'string' | 'number' = 'string'): Value | undefined {
    const value = this.values[name] ?? undefined;
    if (value === undefined) return undefined;
    if (typeof value !== type) this.fail(`${name}: is not ${type === 'string' ? 'a text in quotes' : 'a number'}.`);
    if (String(value).includes('\ufffd')) this.fail(`${name}: has lost a character. Save the file as UTF-8.`);
    const result = readValue(name, String(value), valueType);
    if ('message' in result) this.fail(result.message);
    const hasBrokenFormula = name !== 'picture' && SWALLOWED_BACKSLASH.test(String(value));
    return hasBrokenFormula ? this.fail(`${name}: has a broken formula. ${DOUBLE_BACKSLASHES}`) : result.value;
  }

  list(name: string, max = Infinity): unknown[] | undefined {
    const items = this.values[name] ?? undefined;
    if (items === undefined) return undefined;
    if (!Array.isArray(items)) this.fail(`${name}: is not a list in [ ].`);
    if (items.length > max) this.fail(`${name}: there are ${formatCount(items.length)}. The limit is ${max}.`);
    return items;
  }

  controls(): string[] | undefined {
    const names = this.list('controls')?.map((name) => (typeof name === 'string' ? name.trim().toLowerCase() : ''));
    if (names?.some((name) => !/^[a-z-]+$/.test(name)))
      this.fail('controls: is not a list of names, such as ["a", "seed"].');
    return names && [...new Set(names)];
  }
}

const placeName = (slide: number, part: number, partCount: number): string =>
  partCount > 1 ? `Slide ${slide}, part ${part}` : `Slide ${slide}`;

function partFrom(data: unknown, where: string): SlidePart {
  const fields = new Fields(data, where, ['text', 'picture', 'controls', 'motion', 'seconds']);
  return {
    text: fields.value('text', authoredSentence) ?? '',
    picture: fields.value('picture', picture),
    controls: fields.controls(),
    motion: fields.value('motion', choice(PART_MOTIONS)),
    seconds: fields.value('seconds', seconds, 'number'),
  };
}

function slideFrom(data: unknown, slide: number): Slide {
  const fields = new Fields(data, `Slide ${slide}`, ['title', 'subtitle', 'picture', 'controls', 'parts']);
  const parts = fields.list('parts', MAX_PARTS) ?? [{}];
  if (parts.length === 0) fields.fail('parts: is empty.');
  return {
    title: fields.value('title', heading) ?? '',
    subtitle: fields.value('subtitle', heading),
    picture: fields.value('picture', picture) ?? fields.fail('it has no picture.'),
    controls: fields.controls() ?? [],
    parts: parts.map((part, index) => partFrom(part, placeName(slide, index + 1, parts.length))),
  };
}

/** Names the slide that takes the most room, for a message about a talk that is too large. */
export function largestSlideText({ slides }: Talk): string {
  const lengths = slides.map((slide) => JSON.stringify(slide).length);
  const longest = Math.max(...lengths);
  return `Slide ${lengths.indexOf(longest) + 1} is the largest, with ${formatCount(longest)} characters.`;
}

/** Checks the fields and the size, which is quick. `checkPictures` does the rest. */
export function talkFrom(data: unknown): Talk {
  const fields = new Fields(data, 'The talk', ['title', 'slides']);
  const slides = fields.list('slides', MAX_SLIDES) ?? fields.fail('it has no list of slides.');
  const talk = {
    title: fields.value('title', heading) ?? '',
    slides: slides.map((slide, index) => slideFrom(slide, index + 1)),
  };
  const { length } = JSON.stringify(talk);
  if (length <= MAX_TALK_LENGTH) return talk;
  const sizes = `${formatCount(length)} characters, and the limit is ${formatCount(MAX_TALK_LENGTH)}`;
  return fields.fail(`it would have ${sizes}. ${largestSlideText(talk)}`);
}

function whyNotShown(place: TalkPlace): string | undefined {
  const query = pictureAt(place);
  if (!parameterNames(query).includes('seed')) return 'its picture names no seed, and so would differ at each showing.';
  const { settings, problems, warnings } = readQuery(query);
  const controls = controlList(slideControls(settings));
  const reading = readValue('controls', controls.format(controlsAt(place)), controls);
  return (
    problems[0]?.message ??
    warnings[0]?.replace(', and was passed over', '') ??
    ('message' in reading ? reading.message : undefined)
  );
}

/** Throws unless the talk has slides, and every part can be shown as it was meant. */
export function checkPictures(talk: Talk): void {
  if (talk.slides.length === 0) throw new Error('The talk has no slides.');
  for (const [index, { parts }] of talk.slides.entries()) {
    for (let part = 1; part <= parts.length; part++) {
      const cause = whyNotShown({ talk, slide: index + 1, part });
      if (cause) throw new Error(`${placeName(index + 1, part, parts.length)}: ${cause}`);
    }
  }
}
