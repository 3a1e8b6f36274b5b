/** A talk as a JSON file, and inside the HTML file that presents it. */

import { type Talk, titleOf } from '../../config/talks/talk.ts';
import { checkPictures, DOUBLE_BACKSLASHES, MAX_TALK_LENGTH, talkFrom } from '../../config/talks/validation.ts';
import { escapeMarkup } from './markup.ts';
import { checkVersion } from './version.ts';

const TALK_FORMAT = 'interlace-talk';
const TALK_VERSION = 1;
/** Leaves room for indentation, and for escapes of six characters. */
const MAX_JSON_LENGTH = 8 * MAX_TALK_LENGTH;

/** One order for the fields, so that a talk's checksum does not depend on the order of its edits. */
const FIELDS = [
  'format',
  'version',
  'title',
  'subtitle',
  'text',
  'picture',
  'controls',
  'motion',
  'seconds',
  'parts',
  'slides',
];

export const talkJson = ({ title, slides }: Talk, indent?: number): string =>
  JSON.stringify({ format: TALK_FORMAT, version: TALK_VERSION, title, slides }, FIELDS, indent);

const STRING = /"(?:[^"\\\n]|\\.)*"/g;

/** The usual mistakes of editing by hand. The parser's own message differs between browsers, and may name no line. */
function whyNotJson(json: string, error: Error): string {
  const bare = json.replace(STRING, ({ length }) => '"'.repeat(length));
  const placeOf = (index: number): string => {
    const before = json.slice(0, index);
    const slide = before.split(/(?<!\\)"title"\s*:/).length - 2;
    return `${slide > 0 ? `slide ${slide}, ` : ''}line ${before.split('\n').length}`;
  };
  if (bare.split('{').length > bare.split('}').length && !/\}\s*$/.test(bare))
    return `It is cut short in ${placeOf(json.length)}. Copy or download it again.`;
  const mistakes: [index: number, cause: string][] = [
    [
      json.replace(/\\(?:["\\/bfnrt]|u[\da-f]{4})/g, ({ length }) => ' '.repeat(length)).indexOf('\\'),
      DOUBLE_BACKSLASHES,
    ],
    [bare.search(/\/[/*]|#|`/), 'JSON has no comments and no code fences.'],
    [bare.search(/[“”„]/), 'Use straight quotes.'],
    [bare.search(/,\s*[\]}]/), 'Delete the comma before the bracket.'],
  ];
  const [index, cause] = mistakes.find(([found]) => found >= 0) ?? [];
  if (index === undefined) return `It is not valid JSON: ${error.message.replace(/\s+/g, ' ')}`;
  return `It is not valid JSON in ${placeOf(index)}. ${cause}`;
}

/** Leaves the pictures unchecked, and allows a talk without slides. For a draft. */
export function parseTalk(json: string): Talk {
  if (json.length > MAX_JSON_LENGTH)
    throw new Error(`It is far too large. A talk has at most ${MAX_TALK_LENGTH / 1e6} million characters.`);
  let data: Record<string, unknown> | null;
  try {
    data = JSON.parse(json);
  } catch (error) {
    throw new Error(whyNotJson(json, error as Error));
  }
  const { format, version, ...fields } = data ?? {};
  if (format !== TALK_FORMAT) throw new Error('It is not a talk saved by Interlace.');
  checkVersion(version, TALK_VERSION);
  return talkFrom(fields);
}

export function readTalk(json: string): Talk {
  const talk = parseTalk(json);
  checkPictures(talk);
  return talk;
}

const TALK_ELEMENT = /(<script id="talk" type="application\/json">)([^<]*)/;

/** `page` is the app as one HTML file, with any talk or none. */
export function talkHtml(talk: Talk, page: string): string {
  if (!TALK_ELEMENT.test(page)) throw new Error('The server sent another page in place of Interlace’s own.');
  // Without a "<", no text can end the element or open a comment.
  const json = talkJson(talk).replaceAll('<', '\\u003c');
  return page
    .replace(TALK_ELEMENT, (_, tag) => tag + json)
    .replace(/<title>[^<]*/, () => `<title>${escapeMarkup(titleOf(talk))}`);
}

const TALK_MARK = new RegExp(`"format"\\s*:\\s*"${TALK_FORMAT}"`);

/** The talk's JSON, if a file is a talk in either form. */
export function talkJsonIn(text: string): string | undefined {
  // A figure starts with < or %, and its words may say anything.
  if (/^\s*[<%]/.test(text)) return TALK_ELEMENT.exec(text)?.[2] || undefined;
  return TALK_MARK.test(text) ? text : undefined;
}
