/**
 * A talk inside a link. The talk stands after the #, which no server sees or limits. It is written in base 32, because
 * mail and Markdown leave letters and digits alone. The parameter `talk` holds its checksum, so that a link which has
 * lost its tail is not taken for one to the lecture.
 */

import { fromBase32, toBase32 } from '@exodus/bytes/base32.js';
import CRC32 from 'crc-32';
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { memoizedByObject } from '../../common/lazy.ts';
import { linkEntries, type RepairedLink } from '../../config/settings/linkDamage.ts';
import type { Talk } from '../../config/talks/talk.ts';
import { MAX_TALK_LENGTH } from '../../config/talks/validation.ts';
import { readTalk, talkJson } from './talkFile.ts';

/** Safari is reported to take addresses of 80,000 characters, and other browsers more. */
export const MAX_FRAGMENT_LENGTH = 60_000;
/** A character takes up to three bytes. */
const MAX_TALK_BYTES = 3 * MAX_TALK_LENGTH + 100;

export interface PackedTalk {
  readonly checksum: string;
  readonly fragment: string;
}

const checksumOf = (bytes: Uint8Array): string => (CRC32.buf(bytes) >>> 0).toString(16).padStart(8, '0');

/** Much cheaper than packing the talk, so it can follow the editor's every key. */
export const talkChecksum = memoizedByObject((talk: Talk): string => checksumOf(strToU8(talkJson(talk))));

/** Undefined for a link that brings no talk. */
export const linkedChecksum = (link: RepairedLink): string | undefined =>
  linkEntries(link).find(([name]) => name.toLowerCase() === 'talk')?.[1];

export const packTalk = memoizedByObject(
  (talk: Talk): PackedTalk => ({
    checksum: talkChecksum(talk),
    fragment: toBase32(deflateSync(strToU8(talkJson(talk)))).toLowerCase(),
  }),
);

export const fitsInLink = (talk: Talk): boolean => packTalk(talk).fragment.length <= MAX_FRAGMENT_LENGTH;

function inflated(letters: string): Uint8Array | undefined {
  try {
    return inflateSync(fromBase32(letters), { out: new Uint8Array(MAX_TALK_BYTES) });
  } catch {
    return undefined;
  }
}

export function unpackTalk({ checksum, fragment }: PackedTalk): Talk {
  // Line breaks and a sentence's punctuation are dropped. The checksum tells whether that was right.
  const letters = fragment.replace(/%[\da-f]{2}|[^a-z2-7]/gi, '');
  if (letters === '')
    throw new Error('The talk should stand after a # in the link, and is missing. Ask for the talk’s file.');
  const bytes = inflated(letters);
  if (!bytes || checksumOf(bytes) !== checksum.toLowerCase())
    throw new Error('The link is cut short or damaged. Copy all of it again, or ask for the talk’s file.');
  return readTalk(strFromU8(bytes));
}
