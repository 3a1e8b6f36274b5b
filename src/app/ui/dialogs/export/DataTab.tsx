import type { ReactNode } from 'react';
import { modelOf } from '../../../../config/settings/schema.ts';
import { DEFAULT_FIGURE_OPTIONS } from '../../../../formats/figure/compose.ts';
import { hasCurve } from '../../../../math/theory/arcticCurve.ts';
import { SaveRow } from '../../../controls/SaveRow.tsx';
import { requireExportSource } from '../../../export/exportSource.ts';
import { exportCurves, exportData } from '../../../export/exports.ts';
import { hasNoSample, isSampleAwaited, useApp } from '../../../state/store.ts';
import type { FileWriter } from '../../../views/plugin.ts';
import { PLUGINS } from '../../../views/registry.ts';
import { openChosenFile } from '../../openFile.ts';
import { type JobRunner, saveTask } from './useJob.tsx';

const CONTENTS = [
  ['sample', 'Save JSON', 'The settings, particles and tiles. Interlace opens it again.'],
  ['tiles', 'Save tiles as CSV', 'One row for each tile.'],
  ['particles', 'Save particles as CSV', 'One row for each particle of each level.'],
  ['heights', 'Save heights as CSV', 'One row for each vertex.'],
] as const;

export function DataTab({ run, isRunning }: JobRunner): ReactNode {
  const views = useApp((state) => state.settings.views);
  const isComparison = useApp((state) => Boolean(state.pin));
  const offersCurve = useApp((state) => hasCurve(modelOf(state.settings)));
  const lacksSample = useApp(hasNoSample);
  const isAwaited = useApp(isSampleAwaited);
  const save = (write: FileWriter): void =>
    run(saveTask((job) => write(requireExportSource({ ...DEFAULT_FIGURE_OPTIONS, panes: 'all' }), job)));
  return (
    <>
      {!lacksSample && (
        <fieldset className="group" disabled={isRunning || isAwaited}>
          {views.map((view) => {
            const Exports = PLUGINS[view]?.Exports;
            return Exports && <Exports key={view} save={save} />;
          })}
          {CONTENTS.map(([content, label, hint]) => (
            <SaveRow key={content} label={label} onSave={() => save((source, job) => exportData(source, content, job))}>
              {hint}
            </SaveRow>
          ))}
          {offersCurve && (
            <SaveRow label="Save the curve as CSV" onSave={() => save(exportCurves)}>
              The arctic curve, in the coordinates of the heights.
            </SaveRow>
          )}
          {isComparison && <p className="hint">These files hold the live sample, and not the pinned one.</p>}
        </fieldset>
      )}
      <label className="stacked export-foot">
        <span>Open a saved JSON or figure, a table of weights, a region or a talk (or drop it on the page)</span>
        <input
          type="file"
          disabled={isRunning}
          accept=".json,.png,.svg,.pdf,.tex,.xlsx,.npy,.csv,.tsv,.txt,.dat,.html,.npz"
          onChange={openChosenFile}
        />
      </label>
    </>
  );
}
