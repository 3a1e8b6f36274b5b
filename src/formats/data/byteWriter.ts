/** Writes millions of small integers as UTF-8, four bytes at a time, without allocating a string for each. */

export type Bytes = Uint8Array<ArrayBuffer>;

const CHUNK_BYTES = 2 ** 18;
/** Numbers lie strictly between this limit and its negative, so none has more than six characters. */
const NUMBER_LIMIT = 2 ** 15;
/** A number is written as two words, and the next write overwrites the spare bytes. */
const NUMBER_BYTES = 8;
const COMMA = 44;

const encoder = new TextEncoder();

/** A cache of each number's text and its length. */
const numberTexts = new Uint8Array(2 * NUMBER_LIMIT * NUMBER_BYTES);
const numberWords = new Int32Array(numberTexts.buffer);
const numberLengths = new Uint8Array(2 * NUMBER_LIMIT);
/** Words are read from the tables in this machine's byte order, and must be written in it. */
export const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

function cacheNumber(value: number): void {
  if (Math.abs(value) >= NUMBER_LIMIT) throw new RangeError(`${value} is too large to be a coordinate`);
  const entry = value + NUMBER_LIMIT;
  numberLengths[entry] = encoder.encodeInto(String(value), numberTexts.subarray(entry * NUMBER_BYTES)).written;
}

/** Returns the offset after the number. */
function putNumber(view: DataView, at: number, value: number): number {
  const entry = value + NUMBER_LIMIT;
  if (!numberLengths[entry]) cacheNumber(value);
  view.setInt32(at, numberWords[2 * entry], IS_LITTLE_ENDIAN);
  view.setInt32(at + 4, numberWords[2 * entry + 1], IS_LITTLE_ENDIAN);
  return at + numberLengths[entry];
}

/** A text that is written many times, padded to whole words. */
export interface EncodedText {
  readonly words: Int32Array;
  readonly length: number;
}

export function encodedText(text: string): EncodedText {
  const bytes = encoder.encode(text);
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  new Uint8Array(words.buffer).set(bytes);
  return { words, length: bytes.length };
}

function putText(view: DataView, at: number, { words, length }: EncodedText): number {
  for (let word = 0; word < words.length; word++) view.setInt32(at + 4 * word, words[word], IS_LITTLE_ENDIAN);
  return at + length;
}

export class ByteWriter {
  private bytes = new Uint8Array(0);
  private view = new DataView(this.bytes.buffer);
  private length = 0;

  /** Whether it is time to `take` a chunk. */
  get isFull(): boolean {
    return this.length >= CHUNK_BYTES;
  }

  take(): Bytes {
    const chunk = this.bytes.slice(0, this.length);
    this.length = 0;
    return chunk;
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    this.length += encoder.encodeInto(text, this.bytes.subarray(this.length)).written;
  }

  /** Writes numbers with commas between them. */
  numbers(values: Int32Array): void {
    this.reserve(values.length * (NUMBER_BYTES + 1));
    const { view } = this;
    let at = this.length;
    for (let index = 0; index < values.length; index++) {
      if (index > 0) view.setUint8(at++, COMMA);
      at = putNumber(view, at, values[index]);
    }
    this.length = at;
  }

  /** For each index: `before`, the two numbers with a comma between them, and `after`. */
  pairs(before: EncodedText, first: Int32Array, second: Int32Array, after: EncodedText): void {
    this.reserve(second.length * (before.words.byteLength + 2 * NUMBER_BYTES + 1 + after.words.byteLength));
    const { view } = this;
    let at = this.length;
    for (let index = 0; index < second.length; index++) {
      at = putNumber(view, putText(view, at, before), first[index]);
      view.setUint8(at++, COMMA);
      at = putText(view, putNumber(view, at, second[index]), after);
    }
    this.length = at;
  }

  /** The same with three numbers. */
  triples(before: EncodedText, [first, second, third]: readonly Int32Array[], after: EncodedText): void {
    this.reserve(third.length * (before.words.byteLength + 3 * NUMBER_BYTES + 2 + after.words.byteLength));
    const { view } = this;
    let at = this.length;
    for (let index = 0; index < third.length; index++) {
      at = putNumber(view, putText(view, at, before), first[index]);
      view.setUint8(at++, COMMA);
      at = putNumber(view, at, second[index]);
      view.setUint8(at++, COMMA);
      at = putText(view, putNumber(view, at, third[index]), after);
    }
    this.length = at;
  }

  private reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const grown = new Uint8Array(2 * (this.length + more));
    grown.set(this.bytes.subarray(0, this.length));
    this.bytes = grown;
    this.view = new DataView(grown.buffer);
  }
}

/** Memoizes the encoded text of each key. */
export function encodedTextsBy<Key>(textOf: (key: Key) => string): (key: Key) => EncodedText {
  const texts = new Map<Key, EncodedText>();
  return (key) => {
    const known = texts.get(key) ?? encodedText(textOf(key));
    texts.set(key, known);
    return known;
  };
}
