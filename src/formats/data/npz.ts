/** Streams NumPy's .npz: a zip of .npy files, uncompressed so that both ends are quick. */

import CRC32 from 'crc-32';
import { strToU8, Zip, type ZipInputFile } from 'fflate';
import { type Bytes, IS_LITTLE_ENDIAN } from './byteWriter.ts';
import { STREAMED_ENTRY } from './zip.ts';

const ITEM_BYTES = { i1: 1, i4: 4, f4: 4, f8: 8 };
const BYTE_ORDER = IS_LITTLE_ENDIAN ? '<' : '>';
const MAGIC = [0x93, ...strToU8('NUMPY'), 1, 0];
const HEADER_ALIGNMENT = 64;

export interface NpyArray {
  readonly name: string;
  /** A number stands for text of at most so many characters. */
  readonly type: keyof typeof ITEM_BYTES | number;
  readonly shape: readonly number[];
  /** Without data, the array's bytes have to come through `NpzWriter.write`. */
  data?(): Iterable<Bytes>;
}

export const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Bytes =>
  new Uint8Array(buffer as ArrayBuffer, byteOffset, byteLength);

const dataLength = ({ type, shape }: NpyArray): number =>
  shape.reduce((product, side) => product * side, typeof type === 'number' ? 4 * type : ITEM_BYTES[type]);

function headerOf({ type, shape }: NpyArray): Bytes {
  const descr = BYTE_ORDER + (typeof type === 'number' ? `U${type}` : type);
  const fields = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${shape.map((side) => `${side},`).join(' ')})}`;
  const start = MAGIC.length + 2;
  const length = Math.ceil((start + fields.length + 1) / HEADER_ALIGNMENT) * HEADER_ALIGNMENT - start;
  return Uint8Array.of(...MAGIC, length & 255, length >> 8, ...strToU8(`${fields.padEnd(length - 1)}\n`));
}

export const numberArray = (name: string, values: Int32Array | Float64Array, shape = [values.length]): NpyArray => ({
  name,
  type: values instanceof Int32Array ? 'i4' : 'f8',
  shape,
  data: () => [bytesOf(values)],
});

const TEXTS_PER_CHUNK = 4096;

/** `textAt` takes an index. `longest` is a text that none exceeds. An empty shape makes a single text. */
export function textArray(
  name: string,
  shape: [] | [number],
  textAt: (index: number) => string,
  longest: string,
): NpyArray {
  const [count = 1] = shape;
  const width = Math.max(1, [...longest].length);
  function* data(): Generator<Bytes> {
    for (let first = 0; first < count; first += TEXTS_PER_CHUNK) {
      const codes = new Uint32Array(width * Math.min(TEXTS_PER_CHUNK, count - first));
      for (let start = 0, index = first; start < codes.length; start += width, index++) {
        let at = start;
        for (const character of textAt(index)) codes[at++] = character.codePointAt(0) ?? 0;
      }
      yield bytesOf(codes);
    }
  }
  return { name, type: width, shape, data };
}

/** A zip without the extension Zip64 holds this much. */
export const MAX_NPZ_BYTES = 2 ** 32 - 1;
/** More than the headers of the zip and of the .npy take. */
const BYTES_PER_ENTRY = 512;

export const npzLength = (arrays: readonly NpyArray[]): number =>
  arrays.reduce((sum, array) => sum + dataLength(array) + BYTES_PER_ENTRY, 0);

export type Checksum = (bytes: Bytes, before: number) => number;

/** Each method returns the bytes to write, which are valid until the next are asked for. */
export class NpzWriter {
  private readonly output: Bytes[] = [];
  private readonly zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.output.push(bytes as Bytes);
  });
  private nextArray = 0;
  private entry: ZipInputFile | undefined;
  private missingBytes = 0;

  constructor(
    private readonly arrays: readonly NpyArray[],
    private readonly checksum: Checksum = CRC32.buf,
  ) {}

  /** Goes on to the first array whose bytes have to come through `write`, or else to the end of the file. */
  *start(): Generator<Bytes> {
    while (this.missingBytes === 0 && this.nextArray < this.arrays.length) {
      const array = this.arrays[this.nextArray++];
      const header = headerOf(array);
      // A fixed date keeps the file the same from run to run.
      this.entry = {
        filename: `${array.name}.npy`,
        size: 0,
        crc: 0,
        compression: 0,
        mtime: new Date(2000, 0, 1),
        ...STREAMED_ENTRY,
      };
      this.zip.add(this.entry);
      this.missingBytes = header.length + dataLength(array);
      yield* this.append(header);
      for (const bytes of array.data?.() ?? []) yield* this.append(bytes);
    }
    if (this.missingBytes > 0) return;
    this.zip.end();
    yield* this.output.splice(0);
  }

  /** The bytes must all belong to one array. */
  *write(bytes: Bytes): Generator<Bytes> {
    if (bytes.length === 0) return;
    yield* this.append(bytes);
    if (this.missingBytes === 0) yield* this.start();
  }

  private append(bytes: Bytes): Bytes[] {
    const { entry } = this;
    if (!entry || bytes.length === 0) return [];
    entry.crc = this.checksum(bytes, entry.crc);
    entry.size += bytes.length;
    this.missingBytes -= bytes.length;
    entry.ondata?.(null, bytes, this.missingBytes === 0);
    return this.output.splice(0);
  }
}

/** The text that an npz holds as its first array, if that array has this name. `start` need not be the whole file. */
export function firstTextOfNpz(start: Uint8Array, name: string): string | undefined {
  const head = new TextDecoder('latin1').decode(start.subarray(0, BYTES_PER_ENTRY));
  const found = new RegExp(`^PK.{28}${name}\\.npy.*?NUMPY.{4}\\{'descr': '([<>])U(\\d+)'.*?\\n`, 's').exec(head);
  if (!found) return undefined;
  const [{ length: offset }, order, width] = found;
  if (start.length < offset + 4 * Number(width)) throw new Error('The file is cut short. Copy or download it again.');
  const view = new DataView(start.buffer, start.byteOffset + offset);
  const characterAt = (_: unknown, index: number): string =>
    String.fromCodePoint(view.getUint32(4 * index, order === '<'));
  return Array.from({ length: Number(width) }, characterAt).join('');
}
