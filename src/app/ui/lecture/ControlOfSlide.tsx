import { Dices } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SlideControl } from '../../../config/lecture/slide.ts';
import { definitionOf } from '../../../config/models/registry.ts';
import { freshSeed, type Settings } from '../../../config/settings/schema.ts';
import { shortNumber } from '../../../config/values/digits.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import { labelOf } from '../../controls/labelOf.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { openDialog } from '../../state/interfaceActions.ts';
import { leaveLecture } from '../../state/lectureActions.ts';
import { changeSettings } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';
import { PAPER_ADDRESS } from '../paper.ts';
import { ClearCoinsButton, PlayButton, StepSlider } from '../Transport.tsx';

/** The slider that the panel has for a weight. The model may have been changed to one without that weight. */
function WeightSlider({ name }: { name: keyof Settings }): ReactNode {
  const settings = useApp((state) => state.settings);
  const control = definitionOf(settings)
    .controls(settings)
    .find((candidate) => candidate.name === name);
  if (control?.type !== 'number') return null;
  const value = Number(settings[name]);
  return (
    <div className="timeline">
      {labelOf(control.label)}
      <Slider
        label={name}
        value={value}
        scale={control.scale}
        onChange={(moved) => changeSettings({ [name]: moved })}
      />
      <span className="count weight" translate="no">
        {shortNumber(value)}
      </span>
    </div>
  );
}

function Exits(): ReactNode {
  return (
    <>
      <button type="button" className="outlined" onClick={leaveLecture}>
        Explore
      </button>
      <button type="button" className="outlined" onClick={() => openDialog('presets')}>
        Presets
      </button>
      <a href={PAPER_ADDRESS} target="_blank" rel="noreferrer">
        Read the paper
      </a>
    </>
  );
}

export function ControlOfSlide({ control }: { control: SlideControl }): ReactNode {
  switch (control) {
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
      return (
        <>
          <PlayButton className="outlined" />
          <StepSlider />
        </>
      );
    case 'coins':
      return <ClearCoinsButton worded />;
    case 'exits':
      return <Exits />;
    default:
      return <WeightSlider name={control} />;
  }
}
