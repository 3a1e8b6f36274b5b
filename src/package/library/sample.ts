import { sampleHead } from '../../formats/data/json.ts';
import type { State } from '../../math/engine/state.ts';
import { tileRecord, tilesOf } from '../../math/engine/tiles.ts';
import { countsByKind } from '../../math/theory/tally.ts';
import type * as Api from './api.d.ts';
import { heightGrid, heightTable, tileGrid, tileTable } from './columns.ts';
import { figureFile, figureSpecOf } from './figure.ts';
import type { RunSpec } from './run.ts';
import { sampledState } from './state.ts';

export class Sample implements Api.Sample {
  readonly settings: Api.Sample['settings'];
  readonly step: number;
  readonly #run: RunSpec;
  readonly #state: State;
  readonly #cache: { -readonly [Part in keyof Api.Sample]?: Api.Sample[Part] } = {};

  constructor(run: RunSpec) {
    const { settings, step } = run;
    this.#run = run;
    this.#state = sampledState(settings, step);
    this.settings = sampleHead(settings, step).settings;
    this.step = step;
  }

  get levels(): readonly Int32Array[] {
    this.#cache.levels ??= [...this.#state.eachLevel()];
    return this.#cache.levels;
  }

  get tiles(): Api.Tiles {
    this.#cache.tiles ??= tileTable(this.#state);
    return this.#cache.tiles;
  }

  get counts(): Api.Sample['counts'] {
    this.#cache.counts ??= countsByKind(this.#state);
    return this.#cache.counts;
  }

  get heights(): Api.Heights {
    this.#cache.heights ??= heightTable(this.#state);
    return this.#cache.heights;
  }

  get heightGrid(): Api.Grid<Float32Array> {
    this.#cache.heightGrid ??= heightGrid(this.#state);
    return this.#cache.heightGrid;
  }

  get tileGrid(): Api.Grid<Int8Array> {
    this.#cache.tileGrid ??= tileGrid(this.#state);
    return this.#cache.tileGrid;
  }

  /** Bound, so that it can be destructured like the other parts. */
  get svg(): () => string {
    return () => String(figureFile(this.#run, this.#state, figureSpecOf(this.#run, [], 'svg')));
  }

  toJSON(): Api.SavedSample {
    const state = this.#state;
    const tiles = Array.from(tilesOf(state), (tile) => tileRecord(state.layout, tile));
    return { ...sampleHead(this.#run.settings, this.#run.step), levels: state.levels(), tiles };
  }
}
