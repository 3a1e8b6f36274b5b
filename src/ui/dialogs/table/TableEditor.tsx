import { type ReactNode, useState } from 'react';
import { change } from '../../../state/settingActions.ts';
import { useApp } from '../../../state/store.ts';
import { entriesOf, MOST_TABLE_SIDE, tableShape, tableText } from '../../../values/table.ts';
import { Counter } from '../../controls/Counter.tsx';
import { openFile } from '../../useFileDrop.ts';
import { cellId, MOST_EDITED, TableGrid } from './TableGrid.tsx';
import { type Entry, TablePicture } from './TablePicture.tsx';

const setEntries = (entries: readonly (readonly number[])[]): void => change({ weights: tableText(entries) });

export function TableEditor(): ReactNode {
  const weights = useApp((state) => state.settings.weights);
  const trouble = useApp((state) => state.problem?.messages.join(' ') ?? state.refusal);
  const entries = entriesOf(weights);
  const [rows, columns] = [entries.length, entries[0].length];
  const [wanted, setChosen] = useState<Entry>([0, 0]);
  const chosen: Entry = [Math.min(wanted[0], rows - 1), Math.min(wanted[1], columns - 1)];

  const resize = (rowCount: number, columnCount: number): void =>
    setEntries(
      Array.from({ length: rowCount }, (_, row) =>
        Array.from({ length: columnCount }, (_, column) => entries[row]?.[column] ?? 1),
      ),
    );
  const counterFor = (noun: string, count: number, set: (count: number) => void): ReactNode => (
    <Counter
      text={`Number of ${noun}: ${count}`}
      fewer={{ label: `Fewer ${noun}`, act: count > 1 ? () => set(count - 1) : undefined }}
      more={{ label: `More ${noun}`, act: count < MOST_TABLE_SIDE ? () => set(count + 1) : undefined }}
    />
  );

  return (
    <div className="table-editor">
      <div className="group">
        <TableGrid
          entries={entries}
          chosen={chosen}
          onChoose={setChosen}
          onChange={([row, column], weight) => setEntries(entries.with(row, entries[row].with(column, weight)))}
        />
        {Math.max(rows, columns) > MOST_EDITED && (
          <p className="hint">{`This is a corner of the ${tableShape(weights)} table. Edit the rest in a spreadsheet.`}</p>
        )}
        {trouble && (
          <p className="hint wrong" role="alert">
            {trouble}
          </p>
        )}
        <div>
          {counterFor('rows', rows, (count) => resize(count, columns))}
          {counterFor('columns', columns, (count) => resize(rows, count))}
        </div>
        <label className="stacked">
          <span>Paste cells from a spreadsheet, or drop or open a file</span>
          <input
            type="file"
            accept=".csv,.tsv,.txt,.dat"
            onChange={({ target }) => {
              if (target.files?.[0]) openFile(target.files[0]);
              // Or the same file, once mended, would be no change.
              target.value = '';
            }}
          />
        </label>
      </div>
      <figure>
        <TablePicture
          entries={entries}
          chosen={chosen}
          onChoose={(entry) => document.getElementById(cellId(entry))?.focus()}
        />
        <figcaption className="hint">
          Each number is the weight of the domino that would cover it. The first entry is the top domino, each row runs
          down to the right, and the table repeats. 0 forbids a domino.
        </figcaption>
      </figure>
    </div>
  );
}
