/** The settings that decide the sample: the size, the rows that the model asks for, and the seed. */
import { Dices, Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Control, ControlLabel } from '../../models/definition.ts';
import { definitionOf, type ModelSettings } from '../../models/registry.ts';
import { freshSeed, largestSize } from '../../settings/schema.ts';
import { change } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';
import { shortNumber } from '../../values/digits.ts';
import { countScale } from '../../values/scales.ts';
import { Choice } from '../controls/Choice.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { SettingInput, Slider } from './SettingInput.tsx';

function labelOf(label: ControlLabel): ReactNode {
  if (typeof label === 'string') return label;
  return (
    <var translate="no" className={label.hasTilde ? 'tilde' : undefined}>
      {label.letter}
    </var>
  );
}

function Row({ control, settings }: { control: Control<ModelSettings>; settings: ModelSettings }): ReactNode {
  if (control.type === 'count') {
    const { text, fewer, more } = control;
    return (
      <div className="row">
        <span>{text}</span>
        <IconButton
          icon={Minus}
          label={fewer.label}
          disabled={!fewer.change}
          onClick={() => change(fewer.change ?? {})}
        />
        <IconButton icon={Plus} label={more.label} disabled={!more.change} onClick={() => change(more.change ?? {})} />
      </div>
    );
  }
  const { name } = control;
  const set = (value: unknown): void => change({ [name]: value });
  if (control.type === 'choice') {
    return <Choice label={control.label} value={settings[name] as string} options={control.options} onChange={set} />;
  }
  const { label, hint, scale } = control;
  if (control.type === 'number') {
    return (
      <SettingInput name={name} label={labelOf(label)} hint={hint}>
        <Slider label={name} value={settings[name] as number} scale={scale} onChange={set} />
      </SettingInput>
    );
  }
  const values = settings[name] as readonly number[];
  return (
    <SettingInput name={name} label={labelOf(label)} hint={hint}>
      {values.map((value, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the place in the list is all that tells the sliders apart
        <div key={index} className="list-item">
          <span translate="no">
            {labelOf(label)}
            <sub>{index + 1}</sub>
          </span>
          <Slider
            label={`${control.itemName} ${index + 1}`}
            value={value}
            scale={scale}
            onChange={(moved) => set(values.with(index, moved))}
          />
          <span translate="no">{shortNumber(value)}</span>
        </div>
      ))}
    </SettingInput>
  );
}

export function Weights(): ReactNode {
  const settings = useApp((state) => state.settings);
  const definition = definitionOf(settings);
  const controls: Control<ModelSettings>[] = [
    {
      type: 'number',
      name: 'size',
      label: 'Size',
      hint: definition.sizeHint,
      scale: countScale(largestSize(settings)),
    },
    ...definition.controls(settings),
  ];
  const newSeed = (
    <IconButton icon={Dices} label="New seed" shortcut="N" onClick={() => change({ seed: freshSeed() })} />
  );
  return (
    <div className="group">
      {controls.map((control) => (
        <Row key={control.name} control={control} settings={settings} />
      ))}
      <SettingInput name="seed" label="Seed" hint="Any text. It fixes every coin." extra={newSeed} />
    </div>
  );
}
