/** The controls that a slide or a link has named, in a bar. */

import { Dices } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { type CompactControl, compactControls } from '../../config/settings/namedControls.ts';
import { freshSeed } from '../../config/settings/schema.ts';
import { EXITS } from '../../config/talks/talk.ts';
import { shortNumber } from '../../config/values/digits.ts';
import type { Scale } from '../../config/values/scales.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { itemLabelOf, labelOf } from '../controls/labelOf.tsx';
import { Slider } from '../controls/Slider.tsx';
import { setReadoutOpen } from '../state/interfaceActions.ts';
import { changeSettings } from '../state/settingActions.ts';
import { releaseSlider, slideSettings } from '../state/sliderActions.ts';
import { useApp } from '../state/store.ts';
import { Numbers } from './panel/Numbers.tsx';
import { OverlaySwitch } from './panel/Switches.tsx';
import { SettingChoice } from './panel/Weights.tsx';
import { ClearCoinsButton, PhaseButton, PlayButton, StepSlider } from './Transport.tsx';
import { Exits } from './talk/Exits.tsx';

interface SliderProps {
  name: string;
  label: ReactNode;
  value: number;
  scale: Scale;
  onChange(value: number): void;
}

function LabelledSlider({ name, label, ...slider }: SliderProps): ReactNode {
  return (
    <div className="timeline">
      <span className="slider-label">{label}</span>
      <Slider label={name} {...slider} onRelease={releaseSlider} />
      <span className="count weight" translate="no">
        {Number.isInteger(slider.value) ? slider.value : shortNumber(slider.value)}
      </span>
    </div>
  );
}

function SettingControl({ control }: { control: CompactControl }): ReactNode {
  const { name } = control;
  const value = useApp((state) => state.settings[name]);
  const set = (changed: unknown): void => slideSettings({ [name]: changed });
  if (control.type === 'choice') return <SettingChoice control={control} bare />;
  const { scale } = control;
  if (control.type === 'number')
    return (
      <LabelledSlider name={name} label={labelOf(control.label)} value={Number(value)} scale={scale} onChange={set} />
    );
  const values = value as readonly number[];
  return values.map((item, index) => {
    const [itemName, label] = itemLabelOf(control, index);
    const setItem = (moved: number): void => set(values.with(index, moved));
    return (
      <LabelledSlider key={itemName} name={itemName} label={label} value={item} scale={scale} onChange={setItem} />
    );
  });
}

/** In a talk, Back and Next have the arrows. */
function Timeline(): ReactNode {
  const hasArrows = useApp((state) => !state.slideshow);
  return (
    <div className="player">
      {hasArrows && <PhaseButton direction={-1} />}
      <PlayButton className="outlined" />
      {hasArrows && <PhaseButton direction={1} />}
      <StepSlider />
    </div>
  );
}

/** Nothing, if the model has been changed to one without that control. */
function NamedControl({ name }: { name: string }): ReactNode {
  const settings = useApp((state) => state.settings);
  switch (name) {
    case 'seed':
      return (
        <IconButton
          icon={Dices}
          label="Another sample"
          shortcut="N"
          className="outlined"
          worded
          onClick={() => changeSettings({ seed: freshSeed() })}
        />
      );
    case 'time':
      return <Timeline />;
    case 'coins':
      return <ClearCoinsButton worded />;
    case 'curve':
      return <OverlaySwitch name="curve" />;
    case EXITS:
      return <Exits />;
    default:
      return compactControls(settings)
        .filter((control) => control.name === name)
        .map((control) => <SettingControl key={String(control.label)} control={control} />);
  }
}

export function NamedControls({ names }: { names: readonly string[] }): ReactNode {
  return (
    <div className="named-controls">
      {names.map((name) => (
        <NamedControl key={name} name={name} />
      ))}
    </div>
  );
}

/** The readout is too large for a bar, and takes the panel's place. */
export function NamedReadout(): ReactNode {
  useEffect(() => {
    const { readoutOpen: wasOpen } = useApp.getState();
    setReadoutOpen(true);
    return () => setReadoutOpen(wasOpen);
  }, []);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the readout scrolls, and holds nothing else that takes the focus
    <section className="readout group" aria-label="Readout" tabIndex={0}>
      <Numbers />
    </section>
  );
}
