/**
 * A PDF of one page, which depends on no installed font. No PDF library is used, because a figure needs only a few
 * objects, and a font that opentype.js makes from the pen's outlines.
 */
import { strToU8 } from 'fflate';
import type { Colour } from '../../picture/scene/colour.ts';
import { type Drawing, type PaintedPaths, rounded } from './drawing.ts';
import { compressedStream, hexDigits, type PdfObject, PdfText } from './pdfText.ts';

/** The size of a CSS pixel. */
const POINTS_PER_PIXEL = 0.75;
/** The catalogue, the list of pages, the page, its content and the file's description. */
const FIXED_OBJECTS = 5;
/** A comment of four high bytes, by which other tools know not to treat the file as text. */
const BINARY_MARK = Uint8Array.of(0x25, 0xe2, 0xe3, 0xcf, 0xd3, 0x0a);

const hexText = (text: string): string => `<feff${hexDigits(text)}>`;

function pathOperators({ paths, fill }: PaintedPaths): string {
  const pathOf = (points: readonly number[]): string => {
    const at = (index: number): string => `${rounded(points[index])} ${rounded(points[index + 1])}`;
    let text = `${at(0)} m${points.length === 2 ? ` ${at(0)} l` : ''}`;
    for (let index = 2; index < points.length; index += 2) text += ` ${at(index)} l`;
    return fill ? `${text} h` : text;
  };
  return paths.map(pathOf).join('\n');
}

function pageContent(
  { height, layers }: Drawing,
  scale: number,
  text: PdfText,
): { content: string; opacities: string } {
  const states = new Map<string, string>();
  const paint = (colour: Colour, stroking: boolean): string => {
    const percent = Math.round(100 * colour[3]);
    const name = `/${stroking ? 'S' : 'F'}${percent}`;
    states.set(name, `${name} << ${stroking ? '/CA' : '/ca'} ${percent / 100} >>`);
    return `${name} gs ${[0, 1, 2].map((channel) => rounded(colour[channel] / 255, 4)).join(' ')} ${stroking ? 'RG' : 'rg'}`;
  };
  const lines = [`${rounded(scale, 6)} 0 0 ${rounded(-scale, 6)} 0 ${rounded(height * scale, 3)} cm 1 j`];
  for (const { clip, shapes, labels } of layers) {
    lines.push(`q ${clip.x} ${clip.y} ${clip.width} ${clip.height} re W n`);
    for (const shape of shapes) {
      const { fill, stroke } = shape;
      const dashes = stroke?.dash ? `0 J [${rounded(stroke.dash)}] 0 d` : '1 J [] 0 d';
      if (fill) lines.push(paint(fill, false));
      if (stroke) lines.push(`${paint(stroke.colour, true)} ${rounded(stroke.width, 3)} w ${dashes}`);
      lines.push(pathOperators(shape), fill && stroke ? 'B' : fill ? 'f' : 'S');
    }
    for (const label of labels) lines.push(paint(label.colour, false), text.operatorsFor(label));
    lines.push('Q');
  }
  return { content: lines.join('\n'), opacities: [...states.values()].join(' ') };
}

export function toPdf(drawing: Drawing): Uint8Array<ArrayBuffer> {
  const scale = drawing.printedWidth ? drawing.printedWidth / drawing.width : POINTS_PER_PIXEL;
  const text = new PdfText();
  const { content, opacities } = pageContent(drawing, scale, text);
  const fonts = text.fonts(FIXED_OBJECTS + 1);
  const size = `${rounded(drawing.width * scale, 3)} ${rounded(drawing.height * scale, 3)}`;
  const resources = `<< /ExtGState << ${opacities} >>${fonts.resources} >>`;
  const objects: PdfObject[] = [
    ['<< /Type /Catalog /Pages 2 0 R >>'],
    ['<< /Type /Pages /Kids [3 0 R] /Count 1 >>'],
    [`<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${size}] /Contents 4 0 R /Resources ${resources} >>`],
    compressedStream(strToU8(content)),
    [`<< /Title ${hexText(drawing.title)} /Subject ${hexText(drawing.link)} /Creator (Interlace) >>`],
    ...fonts.objects,
  ];
  // Every string is ASCII, so lengths are bytes.
  const parts: (string | Uint8Array<ArrayBuffer>)[] = ['%PDF-1.4\n', BINARY_MARK];
  const written = (): number => parts.reduce((sum, part) => sum + part.length, 0);
  const offsets = objects.map((body, index) => {
    const offset = written();
    parts.push(`${index + 1} 0 obj\n`, ...body, '\nendobj\n');
    return `${String(offset).padStart(10, '0')} 00000 n \n`;
  });
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R /Info 5 0 R >>\nstartxref\n${written()}\n%%EOF\n`;
  parts.push(`xref\n0 ${objects.length + 1}\n0000000000 65535 f \n${offsets.join('')}${trailer}`);
  const file = new Uint8Array(written());
  let at = 0;
  for (const part of parts) {
    file.set(typeof part === 'string' ? strToU8(part) : part, at);
    at += part.length;
  }
  return file;
}
