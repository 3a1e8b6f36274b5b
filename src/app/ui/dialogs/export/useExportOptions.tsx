import { DEFAULT_FIGURE_OPTIONS } from '../../../../formats/figure/compose.ts';
import { VIEWS } from '../../../../picture/views/registry.ts';
import { type StyleOption, viewNeeds } from '../../../../picture/views/view.ts';
import { Choice } from '../../../controls/Choice.tsx';
import { Switch } from '../../../controls/Switch.tsx';
import type { ExportOptions } from '../../../export/exportSource.ts';
import { isPaneZoomed, useApp } from '../../../state/store.ts';
import type { ControlGroup } from './FoldedControls.tsx';
import { useRemembered, useTypedWords } from './store.ts';

const AREAS = [
  ['whole', 'Whole region'],
  ['screen', 'As on screen'],
] as const;
const BACKGROUNDS = [
  ['theme', 'Theme'],
  ['white', 'White'],
  ['transparent', 'Transparent'],
] as const;
const OUTLINES = [
  ['auto', 'Auto'],
  ['on', 'On'],
  ['off', 'Off'],
] as const;
const EXTRAS = [
  ['hasLegend', 'Legend'],
  ['hasCaption', 'Caption'],
  ['hasLetters', 'Panel letters'],
  ['hasAxes', 'Axes'],
  ['hasLocator', 'Locator'],
] as const;

interface OptionControls extends ControlGroup {
  readonly options: ExportOptions;
  choose(patch: Partial<ExportOptions>): void;
}

/** The choices of what a figure or a video shows. A choice that would change nothing has no control. */
export function useExportOptions(isVideo: boolean): OptionControls {
  const settings = useApp((state) => state.settings);
  const isDark = useApp((state) => state.theme === 'dark');
  const hasPin = useApp((state) => Boolean(state.pin));
  const words = useTypedWords();
  const [chosen, setChosen] = useRemembered<Partial<ExportOptions>>(isVideo ? 'video options' : 'figure options', {});
  const choose = (patch: Partial<ExportOptions>): void => setChosen({ ...chosen, ...patch });

  const { views } = settings;
  const paneOptions = [['all', 'All'] as const, ...views.map((view) => [view, VIEWS[view].title] as const)];
  // The view that was chosen may have been switched off since.
  const panes = views.length === 1 ? views[0] : (views.find((view) => view === chosen.panes) ?? 'all');
  const shown = (panes === 'all' ? views : [panes]).map((view) => VIEWS[view]);
  const isZoomed = useApp((state) => shown.some((view) => view.cameraControls && isPaneZoomed(state, view.name)));
  // A zoomed picture and a whole one each remember their own area.
  const [area, setArea] = useRemembered<ExportOptions['area']>(
    `area, zoomed: ${isZoomed}`,
    isZoomed ? 'screen' : 'whole',
  );
  const hasEffect = (option: StyleOption): boolean =>
    shown.some((view) => view.styleOptions(settings).includes(option));
  const hasTypedCaption = words.caption !== undefined;
  // The offered caption speaks of one sample at one step.
  const hasCaptionText = shown.some((view) => !viewNeeds(view, 'ownData', settings)) || hasTypedCaption;
  const isOffered = {
    hasLegend: shown.some((view) => view.legend),
    hasCaption: !isVideo && hasCaptionText,
    hasLetters: shown.length > 1 || hasPin,
    hasAxes: hasEffect('hasAxes'),
    hasLocator: isZoomed && area === 'screen' && hasEffect('hasLocator'),
  };
  // In the light theme, the theme's background is white. A video cannot be transparent.
  const backgrounds = BACKGROUNDS.filter(([name]) => ({ theme: isDark, white: true, transparent: !isVideo })[name]);
  const wanted = { ...DEFAULT_FIGURE_OPTIONS, ...chosen, hasCaption: chosen.hasCaption ?? hasTypedCaption };
  const options: ExportOptions = {
    ...wanted,
    panes,
    area,
    hasCaption: wanted.hasCaption && isOffered.hasCaption,
    hasLetters: wanted.hasLetters && isOffered.hasLetters,
  };

  const areaChoice = <Choice label="Area" value={area} options={AREAS} onChange={setArea} />;
  const mainControls = (
    <>
      {views.length > 1 && (
        <Choice label="Panes" value={panes} options={paneOptions} onChange={(pane) => choose({ panes: pane })} />
      )}
      {isZoomed && areaChoice}
    </>
  );
  const moreControls = (
    <>
      <div className="extras">
        {EXTRAS.filter(([name]) => isOffered[name]).map(([name, label]) => (
          <Switch key={name} label={label} checked={options[name]} onChange={(on) => choose({ [name]: on })} />
        ))}
      </div>
      <div className="pair">
        {backgrounds.length > 1 && (
          <Choice
            label="Background"
            value={!isDark && options.background === 'theme' ? 'white' : options.background}
            options={backgrounds}
            onChange={(background) => choose({ background })}
          />
        )}
        {hasEffect('outlines') && (
          <Choice
            label="Tile outlines"
            value={options.outlines}
            options={OUTLINES}
            onChange={(outlines) => choose({ outlines })}
          />
        )}
        {!isZoomed && areaChoice}
      </div>
      {isDark && options.background === 'transparent' && (
        <p className="hint">The ink is light, for a dark page. For a white page, export from the light theme.</p>
      )}
    </>
  );
  return { options: isVideo ? options : { ...options, words }, mainControls, moreControls, choose };
}
