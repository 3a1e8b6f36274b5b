/** The settings that decide the sample: the size, the rows that the model asks for, and the seed. */

import { Dices } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Control } from '../../../config/models/controls.ts';
import type { ModelSettings } from '../../../config/models/registry.ts';
import { lawControls } from '../../../config/settings/namedControls.ts';
import { freshSeed, type Settings } from '../../../config/settings/schema.ts';
import { entriesOf, tableShape } from '../../../config/values/table.ts';
import { Choice } from '../../controls/Choice.tsx';
import { Counter } from '../../controls/Counter.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { labelOf } from '../../controls/labelOf.tsx';
import { SettingInput } from '../../controls/SettingInput.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { openDialog } from '../../state/interfaceActions.ts';
import { changeSettings } from '../../state/settingActions.ts';
import { releaseSlider, slideSettings } from '../../state/sliderActions.ts';
import { useApp } from '../../state/store.ts';
import { ListRow } from './ListRow.tsx';
import { RowEditor } from './RowEditor.tsx';
import { MAX_DRAGGED_SIDE, TableEntries } from './TableEntries.tsx';

function SeedRow({
  name,
  label,
  hint,
  shortcut,
}: {
  name: keyof Settings;
  label: ReactNode;
  hint: string;
  shortcut?: string;
}): ReactNode {
  const dice = (
    <IconButton
      icon={Dices}
      label={`New ${name}`}
      shortcut={shortcut}
      onClick={() => changeSettings({ [name]: freshSeed() })}
    />
  );
  return <SettingInput name={name} label={label} hint={hint} extra={dice} />;
}

/** A longer table would make its field slow, and could not be read in it. */
const MAX_TYPED_TABLE_LENGTH = 1000;

function TableRow({ name, text }: { name: keyof Settings; text: string }): ReactNode {
  const isValueMissing = useApp((state) => state.isValueMissing);
  if (isValueMissing) return <p className="hint">The table is missing.</p>;
  const entries = entriesOf(text);
  return (
    <>
      {text.length <= MAX_TYPED_TABLE_LENGTH && <SettingInput name={name} label="Table" hint="Type, or paste cells." />}
      {Math.max(entries.length, entries[0].length) <= MAX_DRAGGED_SIDE && <TableEntries entries={entries} />}
      <button type="button" className="outlined whole-width" onClick={() => openDialog('table')}>
        {`Edit the ${tableShape(text)} table`}
      </button>
    </>
  );
}

interface ChoiceProps {
  control: Extract<Control<ModelSettings>, { type: 'choice' }>;
  bare?: boolean;
}

export function SettingChoice({
  control: { name, label, shownValue, options, alsoChange },
  bare,
}: ChoiceProps): ReactNode {
  const value = useApp((state) => state.settings[name] as string);
  return (
    <Choice
      label={label}
      value={shownValue ?? value}
      options={options}
      onChange={(option) => changeSettings({ [name]: option, ...alsoChange?.[option] })}
      bare={bare}
    />
  );
}

function Row({ control, settings }: { control: Control<ModelSettings>; settings: ModelSettings }): ReactNode {
  if (control.type === 'count') {
    const [fewer, more] = [control.fewer, control.more].map(({ label, change: patch }) => ({
      label,
      act: patch && (() => changeSettings(patch)),
    }));
    return <Counter text={control.text} fewer={fewer} more={more} />;
  }
  if (control.type === 'drawn weights') {
    return (
      <button type="button" className="outlined whole-width" onClick={() => openDialog('weights')}>
        See the weights
      </button>
    );
  }
  if (control.type === 'drawing') {
    return (
      <button type="button" className="outlined whole-width" onClick={() => openDialog('region')}>
        Draw the region
      </button>
    );
  }
  const { name } = control;
  if (control.type === 'choice') return <SettingChoice control={control} />;
  if (control.type === 'table') return <TableRow name={name} text={settings[name] as string} />;
  if (control.type === 'runs') {
    return (
      <SettingInput name={name} label={labelOf(control.label)} hint={control.hint}>
        <RowEditor name={name} />
      </SettingInput>
    );
  }
  if (control.type === 'seed') return <SeedRow name={name} label={labelOf(control.label)} hint={control.hint} />;
  if (control.type === 'list') return <ListRow control={control} />;
  return (
    <SettingInput name={name} label={labelOf(control.label)} hint={control.hint}>
      <Slider
        label={name}
        value={settings[name] as number}
        scale={control.scale}
        onChange={(value) => slideSettings({ [name]: value })}
        onRelease={releaseSlider}
      />
    </SettingInput>
  );
}

export function Weights(): ReactNode {
  const settings = useApp((state) => state.settings);
  return (
    <div className="group">
      {lawControls(settings).map((control) => (
        <Row key={control.type === 'choice' ? control.label : control.name} control={control} settings={settings} />
      ))}
      <SeedRow name="seed" label="Seed" hint="Fixes the sample." shortcut="N" />
    </div>
  );
}
