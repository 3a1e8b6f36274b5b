/** The parts of an .xlsx workbook that a sheet's cells depend on. */

import { MAX_NUMBER_LENGTH } from '../../../config/values/numbers.ts';
import { ParseError } from '../../../config/values/parseError.ts';
import { checkCellCount } from '../grid.ts';
import { walkXml, type XmlVisitor } from './xml.ts';
import { damaged, unpack, zipEntries } from './zip.ts';

/** What each part may unpack to, in MB. The largest table takes 60 MB as plain numbers. */
const MAX_MEGABYTES = { list: 4, styles: 16, strings: 64, sheet: 128 };

/** The number formats for dates and times that need no definition. */
const BUILT_IN_DATE_FORMAT = /^(?:1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;

export interface Workbook {
  readonly sheetCount: number;
  readonly sharedStrings: readonly string[];
  /** By the index of a cell's style. */
  readonly isDateStyle: readonly boolean[];
  /** Walks through the first sheet that is not hidden. */
  walkSheet(visitor: XmlVisitor): void;
}

type Walk = (visitor: XmlVisitor) => void;

/** Text that is too long for a number is cut, and stays too long. */
export const appended = (text: string, more: string): string =>
  text.length > MAX_NUMBER_LENGTH ? text : text + more.slice(0, MAX_NUMBER_LENGTH + 1);

/** A phonetic guide is no part of the text. */
export const isCellText = (parents: readonly string[]): boolean => parents.at(-1) === 't' && parents.at(-2) !== 'rPh';

function sharedStringsIn(walk?: Walk): string[] {
  const strings: string[] = [];
  walk?.({
    open(name) {
      if (name === 'si') checkCellCount(strings.push(''), 0);
    },
    text(text, parents) {
      if (isCellText(parents)) strings.push(appended(strings.pop() ?? '', text));
    },
  });
  return strings;
}

/** Outside quotes, brackets and escapes, the letters of days, months, years, hours and seconds make a date. */
const isDateFormat = (code: string): boolean =>
  /[dmyhs]/i.test(
    code
      .slice(0, 1000)
      .replaceAll('&quot;', '"')
      .replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|&#?\w+;|standard/gi, ''),
  );

function dateStylesIn(walk?: Walk): boolean[] {
  const definedFormats = new Map<string, boolean>();
  const isDateStyle: boolean[] = [];
  walk?.({
    open(name, attributes, parentName) {
      if (parentName !== 'numFmts' && parentName !== 'cellXfs') return;
      const { numFmtId = '0', formatCode = '' } = attributes();
      if (name === 'numFmt') definedFormats.set(numFmtId, isDateFormat(formatCode));
      if (name === 'xf') isDateStyle.push(definedFormats.get(numFmtId) ?? BUILT_IN_DATE_FORMAT.test(numFmtId));
    },
  });
  return isDateStyle;
}

interface SheetEntry {
  readonly id?: string;
  readonly isHidden: boolean;
}

function sheetsIn(walk: Walk): SheetEntry[] {
  const sheets: SheetEntry[] = [];
  walk({
    open(name, attributes) {
      if (name !== 'sheet') return;
      const id = Object.entries(attributes()).find(([key]) => key.endsWith(':id'))?.[1];
      sheets.push({ id, isHidden: (attributes().state ?? 'visible') !== 'visible' });
    },
  });
  return sheets;
}

/** Names another part of the archive. */
interface Relationship {
  readonly id?: string;
  readonly type: string;
  readonly path: string;
}

function relationshipsIn(walk: Walk): Relationship[] {
  const relationships: Relationship[] = [];
  walk({
    open(_, attributes) {
      const { Id: id, Type = '', Target = '' } = attributes();
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      relationships.push({ id, type: Type.slice(Type.lastIndexOf('/') + 1), path });
    },
  });
  return relationships;
}

export function openWorkbook(bytes: Uint8Array): Workbook {
  const entries = zipEntries(bytes);
  function partAt(path: string, kind: keyof typeof MAX_MEGABYTES): Walk {
    const entry = entries.get(path.toLowerCase());
    if (!entry) throw damaged();
    return (visitor) => walkXml(unpack(entry, MAX_MEGABYTES[kind]), visitor);
  }
  if (!entries.has('xl/workbook.xml'))
    throw new ParseError(
      'is a zip archive but no .xlsx workbook, as .ods and .npz files are. Save it as .xlsx, .npy or .csv',
    );

  const sheets = sheetsIn(partAt('xl/workbook.xml', 'list'));
  const related = relationshipsIn(partAt('xl/_rels/workbook.xml.rels', 'list'));
  const partOfType = (wanted: string, kind: keyof typeof MAX_MEGABYTES): Walk | undefined => {
    const path = related.find(({ type }) => type === wanted)?.path;
    return path && entries.has(path.toLowerCase()) ? partAt(path, kind) : undefined;
  };
  // A chart may have a sheet of its own.
  const paths = new Map(related.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]));
  const first = sheets.find(({ id, isHidden }) => !isHidden && paths.has(id));
  if (!first) throw new ParseError('has no sheet of cells');
  return {
    sheetCount: sheets.length,
    sharedStrings: sharedStringsIn(partOfType('sharedStrings', 'strings')),
    isDateStyle: dateStylesIn(partOfType('styles', 'styles')),
    walkSheet: partAt(paths.get(first.id) ?? '', 'sheet'),
  };
}
