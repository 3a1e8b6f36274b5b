import { type Colour, toCss } from '../../picture/scene/colour.ts';
import { charactersOf, GLYPH_UNITS, glyphOf, outlineData, textOutline } from '../../picture/scene/glyphs.ts';
import type { Points } from '../../picture/scene/pen.ts';
import { asTyped } from '../../picture/scene/phrases.ts';
import { escapeMarkup } from '../data/markup.ts';
import { type Drawing, type Label, type PaintedPaths, rounded } from './drawing.ts';

/**
 * libxml2, which xmllint, rsvg-convert and Inkscape use, gives up once its buffer holds ten million bytes. It is sure
 * to empty that buffer only in a run of spaces longer than its reads of 4,000 bytes.
 */
const MAX_CHUNK_LENGTH = 1_000_000;
const FLUSHING_SPACES = ' '.repeat(4500);

const paint = (name: string, colour: Colour): string =>
  ` ${name}="${toCss(colour)}"${colour[3] < 1 ? ` ${name}-opacity="${rounded(colour[3], 3)}"` : ''}`;

/** Relative coordinates are differences of rounded points, so that rounding errors never accumulate. */
function pathData(points: Points, isClosed: boolean): string {
  const hundredths = points.map((value) => Math.round(100 * value));
  const steps = hundredths.slice(2).map((value, index) => (value - hundredths[index]) / 100);
  const start = `M${hundredths[0] / 100} ${hundredths[1] / 100}`;
  return `${start}${steps.length > 0 ? `l${steps.join(' ').replaceAll(' -', '-')}` : 'h0'}${isClosed ? 'z' : ''}`;
}

/** Joins paths into texts of about MAX_CHUNK_LENGTH characters at most. */
function inChunks(paths: string[]): string[] {
  const chunks = [''];
  for (const path of paths) {
    if (chunks[chunks.length - 1].length >= MAX_CHUNK_LENGTH) chunks.push('');
    chunks[chunks.length - 1] += path;
  }
  return chunks;
}

/** ImageMagick's own renderer treats an unspecified paint as black, whatever the root element says. */
const NO_FILL = ' fill="none"';
const NO_STROKE = ' stroke="none"';

function shapeElements({ paths, fill, stroke }: PaintedPaths): string[] {
  const dashes = stroke?.dash ? ` stroke-dasharray="${rounded(stroke.dash)}" stroke-linecap="butt"` : '';
  const outline = stroke
    ? `${paint('stroke', stroke.colour)} stroke-width="${rounded(stroke.width, 3)}"${dashes}`
    : NO_STROKE;
  const data = paths.map((path) => pathData(path, Boolean(fill)));
  // An area must stay in one element with its holes.
  const chunks = fill ? [data.join('')] : inChunks(data);
  return chunks.map((chunk) => `<path${fill ? paint('fill', fill) : NO_FILL}${outline} d="${chunk}"/>`);
}

/** Where Inter is missing, the next two are a little narrower, so a centred line still fits. */
const FONT_FAMILY = 'Inter, Helvetica, Arial, sans-serif';

const isInInter = (text: string): boolean => !charactersOf(text).some((character) => glyphOf(character).isBeyondInter);

function labelElement({ x, baseline, size, text, colour, role }: Label): string {
  const ink = `${paint('fill', colour)}${NO_STROKE}`;
  // The reader's fonts may lack any other sign, or misplace an accent, so a line that has one is outlined.
  if (role === 'typed' && isInInter(text)) {
    const font = `font-family="${FONT_FAMILY}" font-size="${rounded(size)}" text-anchor="middle"`;
    return `<text x="${rounded(x)}" y="${rounded(baseline)}" ${font}${ink}>${escapeMarkup(asTyped(text))}</text>`;
  }
  const transform = `translate(${rounded(x)} ${rounded(baseline)}) scale(${rounded(size / GLYPH_UNITS, 6)})`;
  return `<path aria-label="${escapeMarkup(text)}" transform="${transform}"${ink} d="${outlineData(textOutline(text))}"/>`;
}

/** The SVG as one line of text. */
export function toSvg({ width, height, layers, title, link, printedWidth }: Drawing): string {
  const length = (pixels: number): string =>
    printedWidth ? `${rounded((pixels * printedWidth) / width, 3)}pt` : String(pixels);
  let chunkLength = 0;
  const withFlush = (element: string): string => {
    chunkLength += element.length;
    if (chunkLength <= MAX_CHUNK_LENGTH) return element;
    chunkLength = element.length;
    return FLUSHING_SPACES + element;
  };
  const panes = layers.map(({ clip, shapes, labels }) => {
    const box = `width="${clip.width}" height="${clip.height}"`;
    const content = [...shapes.flatMap(shapeElements), ...labels.map(labelElement)].map(withFlush).join('');
    const pane = `<svg ${box} viewBox="${clip.x} ${clip.y} ${clip.width} ${clip.height}">${content}</svg>`;
    // ImageMagick ignores the x and y of a nested <svg>.
    return `<g transform="translate(${clip.x} ${clip.y})">${pane}</g>`;
  });
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${length(width)}" height="${length(height)}" viewBox="0 0 ${width} ${height}" fill="none"` +
    ' stroke-linecap="round" stroke-linejoin="round">' +
    `<title>${escapeMarkup(title)}</title><desc>${escapeMarkup(link)}</desc>${panes.join('')}</svg>\n`
  );
}
