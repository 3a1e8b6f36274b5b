import { clamp } from '../../../../common/scalars.ts';
import { number, wholeNumber } from '../../../../config/values/valueTypes.ts';
import { UNITS, type Unit } from '../../../../formats/figure/flags.ts';
import { Choice } from '../../../controls/Choice.tsx';
import type { ExportOptions } from '../../../export/exportSource.ts';
import type { ControlGroup } from './FoldedControls.tsx';
import { useRemembered } from './store.ts';
import { useNumberField } from './useNumberField.tsx';

const SIZES = [
  ['chosen', 'Chosen size'],
  ['screen', 'Screen size'],
] as const;
const UNIT_NAMES = [
  ['cm', 'cm'],
  ['inches', 'inches'],
] as const;

interface Options {
  /** The range of the longer side in pixels, and its default. */
  readonly sides: { readonly min: number; readonly defaultValue: number; readonly max: number };
  readonly hasPixels: boolean;
  readonly isPrinted: boolean;
}

interface Sizing extends ControlGroup {
  /** Undefined while a field is bad. */
  readonly size?: Pick<ExportOptions, 'longestSide' | 'printedWidth'>;
  readonly unit: Unit;
}

export function useSize({ sides, hasPixels, isPrinted }: Options): Sizing {
  const subject = isPrinted ? 'figure' : 'video';
  const [sizing, setSizing] = useRemembered<'screen' | 'chosen'>(`${subject} sizing`, 'chosen');
  const [unit, setUnit] = useRemembered<Unit>('unit', 'cm');
  const { points, min, max, defaultValue } = UNITS[unit];
  const width = useNumberField({
    key: 'width',
    name: 'Width',
    unit,
    valueType: number(`a number from ${min} to ${max}`, (value) => value >= min && value <= max),
    defaultValue,
    isUsed: isPrinted && sizing === 'chosen',
  });
  const side = useNumberField({
    key: `${subject} side`,
    name: 'Longer side',
    unit: 'pixels',
    valueType: wholeNumber(sides.min, sides.max),
    defaultValue: sides.defaultValue,
    isUsed: hasPixels && sizing === 'chosen',
  });
  const convert = (to: Unit): void => {
    const other = UNITS[to];
    const converted = width.value && Number(((width.value * points) / other.points).toPrecision(3));
    if (converted) width.setText(String(clamp(converted, other.min, other.max)));
    setUnit(to);
  };
  const mainControls =
    sizing === 'screen' ? (
      <p className="hint">Screen size is on. To set a size, open More options.</p>
    ) : (
      <>
        <div className="sizes">
          {width.field}
          {isPrinted && <Choice label="Unit" value={unit} options={UNIT_NAMES} onChange={convert} />}
          {side.field}
        </div>
        {width.message}
        {side.message}
      </>
    );
  const size = { longestSide: side.value, printedWidth: width.value && width.value * points };
  const moreControls = <Choice label="Size" value={sizing} options={SIZES} onChange={setSizing} />;
  return { size: width.isBad || side.isBad ? undefined : size, unit, mainControls, moreControls };
}
