/** The settings that decide the sample. */
import { Dices, Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { alphasOf, freshSeed, largestSize, MOST_STEPS, type Settings } from '../../settings/schema.ts';
import { change } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';
import { Choice } from '../controls/Choice.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { type Scale, SettingInput, Slider } from './SettingInput.tsx';
import { chanceScale, countScale, qScale, weightScale } from './scales.ts';

type NumberName = 'size' | 'a' | 'q' | 'alpha' | 'alpha-tilde' | 'beta' | 'p' | 'time';

const TOWER_SCALE = weightScale(30);
const MOST_ALPHAS = 8;
const UPDATES = [
  ['sequential', 'Sequential'],
  ['parallel', 'Parallel'],
] as const;

function NumberInput({
  name,
  label,
  hint,
  scale,
}: {
  name: NumberName;
  label: ReactNode;
  hint: string;
  scale: Scale;
}): ReactNode {
  const value = useApp((state) => state.settings[name]);
  return (
    <SettingInput name={name} label={label} hint={hint}>
      <Slider label={name} value={value} scale={scale} onChange={(moved) => change({ [name]: moved })} />
    </SettingInput>
  );
}

function AztecWeights({ size }: Settings): ReactNode {
  return (
    <>
      <NumberInput
        name="a"
        label={<var translate="no">a</var>}
        hint="Above 1 favours vertical dominoes."
        scale={weightScale(10)}
      />
      <NumberInput
        name="q"
        label={<var translate="no">q</var>}
        hint={`Favours volume. Try ${qScale(size).toValue(0.25)} to ${qScale(size).toValue(0.75)}.`}
        scale={qScale(size)}
      />
    </>
  );
}

/** Two alphas go by the paper's names. */
const withAlphas = (alphas: readonly number[]): Partial<Settings> =>
  alphas.length === 2 ? { alphas: [], alpha: alphas[0], 'alpha-tilde': alphas[1] } : { alphas };

function TowerWeights(settings: Settings): ReactNode {
  const alphas = alphasOf(settings);
  return (
    <>
      {settings.alphas.length === 0 ? (
        <>
          <NumberInput
            name="alpha"
            label={<var translate="no">α</var>}
            hint="Favours dark blue tiles (odd levels)."
            scale={TOWER_SCALE}
          />
          <NumberInput
            name="alpha-tilde"
            label={
              <var translate="no" className="tilde">
                α
              </var>
            }
            hint="Favours pale blue tiles (even levels)."
            scale={TOWER_SCALE}
          />
        </>
      ) : (
        <SettingInput name="alphas" label={<var translate="no">α</var>} hint="Each favours blue tiles on its level.">
          {alphas.map((alpha, level) => (
            <Slider
              // biome-ignore lint/suspicious/noArrayIndexKey: the level is all that tells the sliders apart
              key={level}
              label={`alpha ${level + 1}`}
              value={alpha}
              scale={TOWER_SCALE}
              onChange={(moved) => change({ alphas: alphas.with(level, moved) })}
            />
          ))}
        </SettingInput>
      )}
      <div className="row">
        <span>{`Alphas in a block: ${alphas.length}`}</span>
        <IconButton
          icon={Minus}
          label="Fewer alphas"
          disabled={alphas.length === 1}
          onClick={() => change(withAlphas(alphas.slice(0, -1)))}
        />
        <IconButton
          icon={Plus}
          label="More alphas"
          disabled={alphas.length === MOST_ALPHAS}
          onClick={() => change(withAlphas([...alphas, 1]))}
        />
      </div>
      <NumberInput
        name="beta"
        label={<var translate="no">β</var>}
        hint="Favours green tiles (falling lines)."
        scale={TOWER_SCALE}
      />
    </>
  );
}

function GrowthWeights({ update }: Settings): ReactNode {
  return (
    <>
      <NumberInput name="time" label="Time" hint="How many steps the run takes." scale={countScale(MOST_STEPS)} />
      <NumberInput
        name="p"
        label={<var translate="no">p</var>}
        hint="The chance that a free particle jumps."
        scale={chanceScale}
      />
      <Choice label="Update" value={update} options={UPDATES} onChange={(chosen) => change({ update: chosen })} />
    </>
  );
}

const MODEL_WEIGHTS = { aztec: AztecWeights, tower: TowerWeights, growth: GrowthWeights };

export function Weights(): ReactNode {
  const settings = useApp((state) => state.settings);
  const ModelWeights = MODEL_WEIGHTS[settings.model];
  const sizeHint = settings.model === 'growth' ? 'The number of levels.' : 'How large it grows, one size a step.';
  const newSeed = (
    <IconButton icon={Dices} label="New seed" shortcut="N" onClick={() => change({ seed: freshSeed() })} />
  );
  return (
    <div className="group">
      <NumberInput name="size" label="Size" hint={sizeHint} scale={countScale(largestSize(settings))} />
      <ModelWeights {...settings} />
      <SettingInput name="seed" label="Seed" hint="Any text. It fixes every coin." extra={newSeed} />
    </div>
  );
}
