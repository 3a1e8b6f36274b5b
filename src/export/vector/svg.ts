import { type Colour, toCss } from '../../scene/colour.ts';
import type { Points } from '../../scene/pen.ts';
import { type Drawing, type Label, rounded, type Shape } from './drawing.ts';

const escaped = (text: string): string => text.replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const paint = (name: string, colour: Colour): string =>
  ` ${name}="${toCss(colour)}"${colour[3] < 1 ? ` ${name}-opacity="${rounded(colour[3], 3)}"` : ''}`;

/** Steps are taken between rounded points, so that rounding never adds up. */
function pathData(points: Points, closed: boolean): string {
  const hundredths = points.map((value) => Math.round(100 * value));
  const steps = hundredths.slice(2).map((value, index) => (value - hundredths[index]) / 100);
  const start = `M${hundredths[0] / 100} ${hundredths[1] / 100}`;
  return `${start}${steps.length > 0 ? `l${steps.join(' ').replaceAll(' -', '-')}` : 'h0'}${closed ? 'z' : ''}`;
}

function shapeElement({ paths, fill, stroke }: Shape): string {
  const dashes = stroke?.dash ? ` stroke-dasharray="${rounded(stroke.dash)}" stroke-linecap="butt"` : '';
  const outline = stroke ? `${paint('stroke', stroke.colour)} stroke-width="${rounded(stroke.width, 3)}"${dashes}` : '';
  return `<path${fill ? paint('fill', fill) : ''}${outline} d="${paths.map((path) => pathData(path, Boolean(fill))).join('')}"/>`;
}

const labelElement = ({ x, baseline, size, text, colour }: Label): string =>
  `<text x="${rounded(x)}" y="${rounded(baseline)}" font-size="${rounded(size)}"${paint('fill', colour)}>${text}</text>`;

/** One line of text. */
export function toSvg({ width, height, layers, title, link }: Drawing): string {
  const panes = layers.map(({ clip, shapes, labels }) => {
    const box = `x="${clip.x}" y="${clip.y}" width="${clip.width}" height="${clip.height}"`;
    const content = shapes.map(shapeElement).join('') + labels.map(labelElement).join('');
    return `<svg ${box} viewBox="${clip.x} ${clip.y} ${clip.width} ${clip.height}">${content}</svg>`;
  });
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" fill="none"` +
    ' stroke-linecap="round" stroke-linejoin="round" font-family="Helvetica, Arial, sans-serif" text-anchor="middle">' +
    `<title>${escaped(title)}</title><desc>${escaped(link)}</desc>${panes.join('')}</svg>\n`
  );
}
