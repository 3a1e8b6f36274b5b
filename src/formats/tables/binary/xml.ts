/** Walks through XML as it is unpacked, and holds only the element in hand. */

import { Parser } from 'saxen';
import { damaged } from './zip.ts';

/** No workbook nests so deeply, or has so long a tag or text. The parser would have to hold all of either. */
const MAX_DEPTH = 64;
const MAX_ELEMENT_LENGTH = 2 ** 18;

export type Attributes = Readonly<Partial<Record<string, string>>>;

/** Names of elements come without their prefixes. */
export interface XmlVisitor {
  open?(name: string, attributes: () => Attributes, parentName?: string): void;
  text?(text: string, parents: readonly string[]): void;
  close?(name: string): void;
}

export function walkXml(pieces: Iterable<Uint8Array>, visitor: XmlVisitor): void {
  const parser = new Parser();
  const parents: string[] = [];
  let lengthSinceTag = 0;
  parser.on('openTag', (prefixedName, attributes) => {
    const name = prefixedName.slice(prefixedName.indexOf(':') + 1);
    visitor.open?.(name, attributes, parents.at(-1));
    if (parents.push(name) > MAX_DEPTH) throw damaged();
    lengthSinceTag = 0;
  });
  parser.on('closeTag', () => {
    const name = parents.pop() ?? '';
    visitor.close?.(name);
  });
  parser.on('text', (text, decoded) => visitor.text?.(decoded(text), parents));
  parser.on('cdata', (text) => visitor.text?.(text, parents));
  parser.on('error', () => {
    throw damaged();
  });
  const decoder = new TextDecoder();
  for (const piece of pieces) {
    lengthSinceTag += piece.length;
    parser.write(decoder.decode(piece, { stream: true }));
    if (lengthSinceTag > MAX_ELEMENT_LENGTH) throw damaged();
  }
  parser.end();
}
