import { type ReactNode, useEffect } from 'react';
import { latticeOf } from '../../../config/models/region/geometry.ts';
import { SHAPE_NAMES, SHAPES, type ShapeName } from '../../../config/models/region/shapes.ts';
import { maxSize } from '../../../config/settings/schema.ts';
import { Choice } from '../../controls/Choice.tsx';
import { Counter } from '../../controls/Counter.tsx';
import { Sentence } from '../../controls/Sentence.tsx';
import { UndoButtons } from '../../controls/UndoButtons.tsx';
import { closeDialog } from '../../state/interfaceActions.ts';
import {
  clearSheet,
  dropEmptySheet,
  enlargeDrawing,
  moveInRegionHistory,
  sheetOf,
  shownObstruction,
  startFromShape,
  useRegionHistory,
} from '../../state/regionActions.ts';
import { useApp } from '../../state/store.ts';
import { openChosenFile } from '../openFile.ts';
import { ObstructionNote } from './NoTiling.tsx';
import { SheetCanvas } from './SheetCanvas.tsx';
import { TOOLS, useDrawingTools } from './useDrawingTools.ts';

const STROKE_HINTS = [
  'Drag over the cells.',
  'With the keyboard: arrows move, and Space or Shift with an arrow draws.',
];
const POLYGON_HINTS = [
  'Click each corner, then the first one again to close.',
  'With the keyboard: Space sets a corner, Backspace takes it back, and Enter closes.',
];
const SMALL_COPY =
  'This is a small copy of the shape. It takes the shape’s place once you draw, and can then be enlarged.';

function Outcome({ isEmpty }: { isEmpty: boolean }): ReactNode {
  const obstructed = useApp(shownObstruction);
  const trouble = useApp((state) => state.problem?.messages.join(' ') ?? state.infeasibleReason);
  const notice = useApp((state) => state.notice);
  const hasProblem = useApp((state) => Boolean(state.problem));
  const isSmallCopy = useApp(({ settings: { shape, size } }) => shape !== 'drawn' && size > SHAPES[shape].editableSize);
  if (obstructed && !isEmpty && !hasProblem) return <ObstructionNote board={obstructed} />;
  const text = isEmpty
    ? 'The sheet is empty. Draw some cells.'
    : (trouble ?? notice ?? (isSmallCopy ? SMALL_COPY : 'The region has a tiling.'));
  return (
    <p className={trouble && !isEmpty ? 'wrong' : undefined}>
      <Sentence>{text}</Sentence>
    </p>
  );
}

export function RegionEditor(): ReactNode {
  const settings = useApp((state) => state.settings);
  const { present, past, future } = useRegionHistory();
  const sheet = sheetOf(settings, present);
  const lattice = latticeOf(settings);
  const tools = useDrawingTools(sheet, lattice);
  const isEmpty = !sheet.cells.some(Boolean);
  const { shape, size } = settings;
  const enlarge = (by: 1 | -1) => (): void => enlargeDrawing(by);
  const hasCorners = tools.corners.length > 0;
  const [hint, keysHint] = tools.makesPolygon ? POLYGON_HINTS : STROKE_HINTS;
  useEffect(() => dropEmptySheet, []);

  function moveInHistory(direction: 1 | -1): void {
    const movesCorner = direction < 0 ? hasCorners : tools.hasUndoneCorners;
    if (movesCorner) tools.keepCorners(tools.corners.length + direction);
    else moveInRegionHistory(direction);
  }

  function finish(): void {
    tools.closePolygon();
    closeDialog();
  }

  return (
    <div className="region-editor">
      <div className="row">
        <Choice label="Tool" value={tools.tool} options={TOOLS} onChange={tools.chooseTool} bare />
        {/* biome-ignore lint/a11y/noStaticElementInteractions: a click leaves Enter and Backspace with the sheet */}
        <div className="row" onMouseDown={(event) => event.preventDefault()}>
          <UndoButtons
            canUndo={hasCorners || past.length > 0}
            canRedo={tools.hasUndoneCorners || future.length > 0}
            move={moveInHistory}
          />
        </div>
        <button type="button" className="outlined" disabled={isEmpty} onClick={clearSheet}>
          Clear
        </button>
        <select
          aria-label="Start from a shape"
          value=""
          onChange={({ target }) => startFromShape(target.value as ShapeName)}
        >
          <option value="" disabled>
            Start from…
          </option>
          {SHAPE_NAMES.map((name) => (
            <option key={name} value={name}>
              {SHAPES[name].title}
            </option>
          ))}
        </select>
        <Counter
          text={`Enlarge ${shape === 'drawn' ? size : 1} ×`}
          fewer={{ label: 'Enlarge less', act: shape === 'drawn' && size > 1 ? enlarge(-1) : undefined }}
          more={{ label: 'Enlarge more', act: shape === 'drawn' && size < maxSize(settings) ? enlarge(1) : undefined }}
        />
      </div>
      <SheetCanvas sheet={sheet} lattice={lattice} tools={tools} />
      <div className="region-note" role="status">
        <Outcome isEmpty={isEmpty} />
      </div>
      <p id="region-keys" className="hint">
        <span>{hint}</span> <span className="if-roomy">{keysHint}</span>
      </p>
      <div className="row">
        <label className="row hint">
          <span className="if-roomy">Or drop, paste or open lines of # and . or a table of 1 and 0</span>
          <input
            type="file"
            aria-label="Open a region"
            accept=".txt,.csv,.tsv,.dat,.xlsx,.npy"
            onChange={openChosenFile}
          />
        </label>
        <button type="button" className="outlined" onClick={finish}>
          Done
        </button>
      </div>
    </div>
  );
}
