/** Keeps the charts of the statistics view in step with the store, for as long as that view is on. */
import { shallow } from 'zustand/shallow';
import { type Pin, withLooksOf } from '../../../config/settings/arrangement.ts';
import { modelOf } from '../../../config/settings/schema.ts';
import { Layout } from '../../../math/engine/layout.ts';
import { carriedPlace } from '../../../picture/views/statistics/carriedPlace.ts';
import { surveyOf } from '../../../picture/views/statistics/picture.ts';
import { type AppState, isChartReady, measuredStep, type Surveys, useApp } from '../../state/store.ts';
import { Pool } from './pool.ts';
import { Sampling } from './sampling.ts';
import { measureAtTap } from './tap.ts';

/** Without a graphics card, each new chart takes a core from the workers for a moment. */
const LEAST_CHART_GAP_MS = 250;

const layoutOf = ({ settings, step }: Pin): Layout => new Layout(modelOf(settings), step);

/** The live picture's, and then any pinned one's, at the like place. */
function wantedBy(state: AppState): Pin[] {
  const { settings, pin } = state;
  const live = { settings, step: measuredStep(state) };
  if (!pin) return [live];
  const place = carriedPlace(settings, layoutOf(live), layoutOf(pin));
  return [live, { settings: { ...withLooksOf(pin, settings), ...place }, step: pin.step }];
}

class Surveyor {
  /** They outlast the view, so that it goes on where it was when it comes back. */
  private samplings: Sampling[] = [];
  private work: unknown[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private planned = 0;
  private pace = { since: 0, samples: 0 };
  private readonly pool = new Pool({
    advanced: () => {
      const isNews =
        this.samplings.every(({ isDone }) => isDone) || this.samplings.every(({ samples }) => samples === 0);
      if (isNews) this.publish();
      else this.publishSoon();
    },
    progress: ({ done }) => {
      this.planned = done;
      if (done > 0) this.publishSoon();
    },
    failure: (message) => useApp.setState({ fault: { part: 'worker', message } }),
  });

  /** Returns the way to stop. */
  start(): () => void {
    const inputsOf = (state: AppState): unknown[] => {
      const { settings, pin, isSurveyPaused, fault, refusal, dialog } = state;
      return [settings, measuredStep(state), pin, isSurveyPaused, fault, refusal, dialog];
    };
    const unsubscribe = useApp.subscribe((state, old) => {
      if (state.tap && state.tap !== old.tap) measureAtTap(state.tap);
      else if (!shallow(inputsOf(state), inputsOf(old))) this.follow();
    });
    const follow = (): void => this.follow();
    document.addEventListener('visibilitychange', follow);
    this.follow();
    return () => {
      unsubscribe();
      document.removeEventListener('visibilitychange', follow);
      this.pool.workOn([]);
      this.work = [];
      this.cancelPublishing();
      useApp.setState({ surveys: undefined });
    };
  }

  private follow(): void {
    const state = useApp.getState();
    const before = this.samplings;
    this.samplings = wantedBy(state).map((wanted, index) =>
      before[index]?.adopt(wanted) ? before[index] : new Sampling(wanted),
    );
    // A pause is meant for the chart that was on show.
    const isNewChart = this.samplings.some((sampling, index) => sampling !== before[index]);
    if (isNewChart && state.isSurveyPaused) {
      useApp.setState({ isSurveyPaused: false });
      return;
    }
    const isHeld = state.isSurveyPaused || document.hidden || state.fault || state.refusal;
    const active = isHeld ? [] : this.samplings;
    // A plan does not depend on the count, and may have taken seconds.
    const work = active.flatMap((sampling) => [sampling, sampling.hasPlan && sampling.samplesWanted]);
    if (!shallow(work, this.work)) {
      this.work = work;
      this.planned = 0;
      this.pace = { since: performance.now(), samples: this.total('samples') };
      this.pool.workOn(active);
    }
    this.publish();
  }

  private total(name: 'samples' | 'samplesWanted'): number {
    return this.samplings.reduce((sum, sampling) => sum + sampling[name], 0);
  }

  private publishSoon(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      // Each new chart would begin the export's preview again.
      const state = useApp.getState();
      if (state.dialog !== 'export' || !isChartReady(state)) this.publish();
    }, LEAST_CHART_GAP_MS);
  }

  private cancelPublishing(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** An old chart stays until the new one has its plan. */
  private publish(): void {
    this.cancelPublishing();
    const old = useApp.getState().surveys;
    const [live = old?.live, pinned = this.samplings.length > 1 ? old?.pinned : undefined] = this.samplings
      .map((sampling) => sampling.chart())
      .map((chart) => chart && surveyOf(chart));
    const [samples, wanted] = [this.total('samples'), this.total('samplesWanted')];
    const seconds = (performance.now() - this.pace.since) / 1000;
    const surveys: Surveys = {
      live,
      pinned,
      planned: this.samplings.every(({ hasPlan }) => hasPlan) ? 1 : Math.min(0.99, this.planned),
      samples,
      wanted,
      secondsLeft: (seconds * (wanted - samples)) / (samples - this.pace.samples),
      isDone: this.samplings.every(({ isDone }) => isDone),
    };
    useApp.setState({ surveys });
  }
}

export const surveyor = new Surveyor();
