/** Lays the panes out in rows or in columns, whichever makes the pictures largest. All lengths are in CSS pixels. */
import type { Rect } from '../../../picture/scene/affine.ts';
import type { PictureShape } from '../../../picture/views/pane.ts';

export interface StageSize {
  readonly width: number;
  readonly height: number;
  readonly gap: number;
  /** What a pane usually needs for its head and its legend. */
  readonly headAndLegend: number;
}

interface Claim {
  /** The maximum useful length: any more would stay empty. */
  readonly useful: number;
  readonly weight: number;
}

type Axis = 'width' | 'height';
export type StageShape = PictureShape & { readonly isLead?: boolean };
type WeightedShape = StageShape & { readonly weight: number };

/** Among a few views, the first is the one that people look at, so it gets this weight. */
const FIRST_WEIGHT = 1.5;
/** On an upright phone the two small panes need more room, because their axes and legends do not shrink. */
const FIRST_WEIGHT_ON_PHONE = 1.25;
export const FEW_VIEWS = 3;
/** A leading picture counts this many times more in the choice of an arrangement, so that it can fill the height. */
const LEAD_EMPHASIS = 7;
/** Pictures of this weight or more share no row or column with lighter ones. */
export const HEAVY_WEIGHT = 2;
/** A caption needs this width. A pane gets it whenever an equal part of the row is at least as wide. */
const CAPTION_WIDTH = 305;
/** The panes beside a leading picture need these widths for a legend at their side, and for their title alone. */
const [SIDE_LEGEND_WIDTH, TITLE_WIDTH] = [440, 112];
const MAX_SIDE_FRACTION = 0.42;
const MARGINS = 20;
/** Up to six panes avoid four or more columns, if each would be narrower than this and two rows would be this high. */
const [MAX_GRID_PANES, MAX_GRID_COLUMNS] = [6, 3];
const MIN_WIDTH_IN_ROW = 280;
const MIN_GRID_HEIGHT = 240;

/**
 * Water-filling: splits `total` into integer lengths by weight. No claim gets more than it can use while another can
 * use more.
 */
function distribute(total: number, claims: readonly Claim[], min: number): number[] {
  const floor = Math.min(min, total / claims.length);
  const lengthsAt = (level: number): number[] =>
    claims.map(({ useful, weight }) => Math.max(floor, Math.min(useful, level * weight)));
  const sum = (lengths: number[]): number => lengths.reduce((one, other) => one + other, 0);
  let level = 0;
  for (let stride = total; stride > 0.01; stride /= 2) if (sum(lengthsAt(level + stride)) <= total) level += stride;
  const lengths = lengthsAt(level);
  const spare = (total - sum(lengths)) / claims.length;
  const endOf = (count: number): number => Math.round(sum(lengths.slice(0, count)) + count * spare);
  return lengths.map((_, index) => endOf(index + 1) - endOf(index));
}

/** All partitions of a list into runs of non-decreasing length, so that no view is more crowded than a later one. */
function partitionsOf<Item>(items: readonly Item[], shortest = 1): Item[][][] {
  if (items.length === 0) return [[]];
  const ways: Item[][][] = [];
  for (let taken = items.length; taken >= shortest; taken--)
    ways.push(...partitionsOf(items.slice(taken), taken).map((rest) => [items.slice(0, taken), ...rest]));
  return ways;
}

/** The heavy views at the end of the list are cut apart from the others. A comparison keeps to its grid. */
function waysToCut(groups: WeightedShape[][]): WeightedShape[][][][] {
  const lightCount = groups.findLastIndex((group) => group.length > 1 || group[0].weight < HEAVY_WEIGHT) + 1;
  const heavyWays = partitionsOf(groups.slice(lightCount));
  return partitionsOf(groups.slice(0, lightCount)).flatMap((light) => heavyWays.map((heavy) => [...light, ...heavy]));
}

const isNarrow = ({ width }: StageSize): boolean => width < 2 * CAPTION_WIDTH;

const isUprightPhone = (stage: StageSize): boolean => isNarrow(stage) && stage.height > stage.width;

function isCrampedRow(runs: WeightedShape[][][], along: Axis, { width, height }: StageSize): boolean {
  const columns = along === 'width' ? Math.max(...runs.map((run) => run.flat().length)) : runs.length;
  const isGridBetter = width / columns < MIN_WIDTH_IN_ROW && height > 2 * MIN_GRID_HEIGHT;
  return columns > MAX_GRID_COLUMNS && isGridBetter && runs.flat(2).length <= MAX_GRID_PANES;
}

/** On an upright phone, heavy views lie in rows, and those that are heavier still have a row to themselves. */
function crowdsHeavyView(runs: WeightedShape[][][], along: Axis): boolean {
  if (along === 'height') return runs.flat(2).some(({ weight }) => weight >= HEAVY_WEIGHT);
  return runs.some((run) => run.length > 1 && run.flat().some(({ weight }) => weight > HEAVY_WEIGHT));
}

/**
 * A comparison must be a grid or one row. On an upright phone, the first of three views gets the whole width, or no
 * view could have a caption; and so does each view of a pair in which one needs extra room.
 */
function isAllowed(runs: WeightedShape[][][], along: Axis, stage: StageSize): boolean {
  const groups = runs.flat();
  if (isCrampedRow(runs, along, stage)) return false;
  if (groups[0].length > 1) return runs.length === groups.length || (runs.length === 1 && along === 'width');
  // Three columns on a phone would leave each picture as small as a stamp.
  const isNarrowLead = groups[0][0].isLead && isNarrow(stage) && !isUprightPhone(stage);
  if (isNarrowLead) return along === 'height' && runs.length === 2;
  if (isUprightPhone(stage) && crowdsHeavyView(runs, along)) return false;
  const isPairWithChart = groups.length === 2 && groups.flat().some(({ weight }) => weight > FIRST_WEIGHT);
  const needsWholeWidth = isUprightPhone(stage) && (groups.length === FEW_VIEWS || isPairWithChart);
  return !needsWholeWidth || (along === 'width' && runs[0].length === 1);
}

/** The padding around a picture, within its pane. */
const surround = ({ insets }: PictureShape, { headAndLegend }: StageSize): Record<Axis, number> => ({
  width: insets.left + MARGINS,
  height: insets.top + insets.bottom + MARGINS + headAndLegend,
});

/** How long a pane can usefully be along one axis, given its length along the other. */
function usefulLength(shape: WeightedShape, axis: Axis, other: number, stage: StageSize): number {
  const { width, height } = surround(shape, stage);
  return axis === 'width' ? (other - height) * shape.aspect + width : (other - width) / shape.aspect + height;
}

const widthBesideLead = (stage: StageSize): number =>
  isNarrow(stage) ? TITLE_WIDTH : Math.min(SIDE_LEGEND_WIDTH, MAX_SIDE_FRACTION * stage.width);

/** Each strip runs `along` the stage. */
function inStrips(strips: WeightedShape[][], along: Axis, stage: StageSize): Rect[] {
  const across = along === 'width' ? 'height' : 'width';
  const room = (axis: Axis, count: number): number => stage[axis] - stage.gap * (count - 1);
  const standsBesideLead = strips.length === 2 && along === 'height' && strips[0][0].isLead;
  const minWidth = standsBesideLead ? widthBesideLead(stage) : CAPTION_WIDTH;
  const min = (axis: Axis): number => (axis === 'width' ? minWidth : 0);
  const stripClaims = strips.map((strip) => {
    const evenLength = room(along, strip.length) / strip.length;
    return {
      useful: Math.max(...strip.map((shape) => usefulLength(shape, across, evenLength, stage))),
      weight: Math.max(...strip.map(({ weight }) => weight)),
    };
  });
  const startOf = (lengths: number[], index: number): number =>
    lengths.slice(0, index).reduce((sum, length) => sum + length + stage.gap, 0);
  return distribute(room(across, strips.length), stripClaims, min(across)).flatMap((breadth, row, breadths) => {
    const claims = strips[row].map((shape) => ({ ...shape, useful: usefulLength(shape, along, breadth, stage) }));
    return distribute(room(along, claims.length), claims, min(along)).map((length, index, lengths) => {
      const [start, offset] = [startOf(lengths, index), startOf(breadths, row)];
      return along === 'width'
        ? { x: start, y: offset, width: length, height: breadth }
        : { x: offset, y: start, width: breadth, height: length };
    });
  });
}

/** Penalises small pictures most, so that none is starved for the sake of another. */
function score(shapes: readonly WeightedShape[], panes: readonly Rect[], stage: StageSize): number {
  return shapes.reduce((sum, shape, index) => {
    const { width, height } = surround(shape, stage);
    const pictureHeight = Math.min((panes[index].width - width) / shape.aspect, panes[index].height - height);
    const area = Math.max(1, pictureHeight) ** 2 * shape.aspect;
    const importance = shape.isLead ? LEAD_EMPHASIS * shape.weight : shape.weight;
    return sum - (importance / area) ** 2;
  }, 0);
}

/** One rectangle for each shape, in order. The shapes of a group are compared, so they get equal panes side by side. */
export function arrangePanes(groups: readonly (readonly StageShape[])[], stage: StageSize): Rect[] {
  const firstWeight = isUprightPhone(stage) && groups.length === FEW_VIEWS ? FIRST_WEIGHT_ON_PHONE : FIRST_WEIGHT;
  const weightedGroups = groups.map((group, index) => {
    const widest = group.reduce((one, other) => (other.aspect > one.aspect ? other : one));
    return group.map(() => ({
      ...widest,
      weight: widest.weight ?? (index === 0 && groups.length <= FEW_VIEWS ? firstWeight : 1),
    }));
  });
  const candidates = (['width', 'height'] as const).flatMap((along) =>
    waysToCut(weightedGroups)
      .filter((runs) => isAllowed(runs, along, stage))
      .map((runs) =>
        inStrips(
          runs.map((run) => run.flat()),
          along,
          stage,
        ),
      ),
  );
  const scores = candidates.map((panes) => score(weightedGroups.flat(), panes, stage));
  return candidates[scores.indexOf(Math.max(...scores))];
}
