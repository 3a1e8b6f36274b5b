/** Unpacks the parts of a zip archive piece by piece, and no further than a limit, whatever sizes the archive claims. */

import { Inflate } from 'fflate';
import { crc32 } from '../../../common/crc32.ts';
import { ParseError } from '../../../config/values/parseError.ts';

export const damaged = (): ParseError => new ParseError('is damaged or cut short. Copy or save it again');

const END_SIGNATURE = 0x06054b50;
const ENTRY_SIGNATURE = 0x02014b50;
/** Stands for a number that is given in the entry's zip64 field. */
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
/** Deflate packs up to 1,032 bytes into one, so a piece unpacks to at most 1 MB. */
const PIECE_BYTES = 1024;

export interface ZipEntry {
  readonly packed: Uint8Array;
  readonly isStored: boolean;
  readonly checksum: number;
}

/** The unpacked size, the packed size and the offset of an entry. Its zip64 field lists those that are too large. */
function sizesOf(view: DataView, entry: number, extraStart: number, extraEnd: number): number[] {
  let field = extraStart;
  while (field < extraEnd && view.getUint16(field, true) !== 1) field += 4 + view.getUint16(field + 2, true);
  let next = field + 4;
  return [24, 20, 42].map((offset) => {
    const value = view.getUint32(entry + offset, true);
    if (value !== SEE_ZIP64) return value;
    next += 8;
    return Number(view.getBigUint64(next - 8, true));
  });
}

/** The entries in the archive's directory, by their paths in lower case. */
export function zipEntries(bytes: Uint8Array): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const entries = new Map<string, ZipEntry>();
  try {
    let end = bytes.length - 22;
    while (view.getUint32(end, true) !== END_SIGNATURE) end--;
    let at = view.getUint32(end + 16, true);
    // The zip64 record, which the 20 bytes before the end point to, then has the directory's offset.
    if (at === SEE_ZIP64) at = Number(view.getBigUint64(Number(view.getBigUint64(end - 12, true)) + 48, true));
    for (let left = view.getUint16(end + 10, true); left > 0 && view.getUint32(at, true) === ENTRY_SIGNATURE; left--) {
      const [nameLength, extraLength, commentLength] = [28, 30, 32].map((offset) => view.getUint16(at + offset, true));
      const nameEnd = at + 46 + nameLength;
      const [, packedSize, header] = sizesOf(view, at, nameEnd, nameEnd + extraLength);
      const start = header + 30 + view.getUint16(header + 26, true) + view.getUint16(header + 28, true);
      entries.set(
        new TextDecoder()
          .decode(bytes.subarray(at + 46, nameEnd))
          .replaceAll('\\', '/')
          .toLowerCase(),
        {
          packed: bytes.subarray(start, start + packedSize),
          isStored: view.getUint16(at + 10, true) === STORED,
          checksum: view.getInt32(at + 16, true),
        },
      );
      at = nameEnd + extraLength + commentLength;
    }
  } catch (error) {
    throw error instanceof RangeError ? damaged() : error;
  }
  return entries;
}

export function* unpack({ packed, isStored, checksum }: ZipEntry, maxMegabytes: number): Generator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const inflater = new Inflate((piece) => pieces.push(piece));
  let [length, crc] = [0, 0];
  for (let at = 0; at < packed.length; at += PIECE_BYTES) {
    const next = packed.subarray(at, at + PIECE_BYTES);
    try {
      if (isStored) pieces.push(next);
      else inflater.push(next, at + PIECE_BYTES >= packed.length);
    } catch {
      throw damaged();
    }
    for (const piece of pieces.splice(0)) {
      length += piece.length;
      if (length > maxMegabytes * 2 ** 20)
        throw new ParseError(`has a part that unpacks to more than ${maxMegabytes} MB`);
      crc = crc32(piece, crc);
      yield piece;
    }
    // The inflater keeps all that follows the end of its stream. No sound stream takes this much to give so little.
    if (at > 2 * length + 2 ** 17) throw damaged();
  }
  if (crc !== checksum) throw damaged();
}
