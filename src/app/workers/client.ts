/** The page's side of the protocol. */
import { messageOf } from '../../common/errors.ts';
import type { CurveProblem } from '../../math/engine/theory.ts';
import { Connection, type WorkerProgram } from './connection.ts';
import type {
  CurveResponse,
  FromWorker,
  ProbabilityRequest,
  Progress,
  SampleRequest,
  SampleResponse,
  ToWorker,
  WorkerResponse,
} from './protocol.ts';

/** A busy worker reports ten times a second. A killed worker sends no event, so only a timeout can detect it. */
const SILENCE_CHECK_MS = 1000;
const MAX_SILENT_CHECKS = 8;

export interface WorkerListener {
  progress(progress: Progress): void;
  failure(message: string): void;
  /** The newest request has no result, for the reason given. */
  infeasible?(message: string): void;
}

export class WorkerClient<Input, Result extends WorkerResponse> {
  private connection: Connection<ToWorker<Input>, FromWorker<Result>> | undefined;
  private lastId = 0;
  private spare: ArrayBuffer[] = [];
  private readonly open = new Map<number, (response: Result) => void>();
  private watchdog: ReturnType<typeof setInterval> | undefined;
  /** Negative until the worker has loaded, which may take any time. */
  private silentChecks = -Infinity;

  constructor(
    private readonly program: WorkerProgram,
    private readonly listener: WorkerListener,
  ) {}

  /** `onResponse` is not called if a newer request makes the worker drop this request. */
  ask(request: Input, onResponse: (response: Result) => void): void {
    this.open.set(this.send(request), onResponse);
    this.watchdog ??= setInterval(() => {
      if (++this.silentChecks > MAX_SILENT_CHECKS) this.fail('it stopped answering');
    }, SILENCE_CHECK_MS);
  }

  cancel(): void {
    if (this.open.size > 0) this.send();
    this.close(Infinity);
  }

  recycle(buffers: ArrayBuffer[]): void {
    this.spare = [...this.spare, ...buffers].slice(-2);
  }

  /** The next request starts a new worker. */
  terminate(): void {
    this.connection?.close({ id: ++this.lastId, spare: [] });
    this.connection = undefined;
    this.spare = [];
    this.silentChecks = -Infinity;
    this.close(Infinity);
  }

  private send(request?: Input): number {
    if (!this.connection) {
      this.spare = [];
      this.connection = new Connection(this.program, {
        message: (message) => this.receive(message),
        failure: (cause) => this.fail(cause),
      });
    }
    const message: ToWorker<Input> = { id: ++this.lastId, request, spare: this.spare };
    this.connection.send(message, this.spare);
    this.spare = [];
    return this.lastId;
  }

  private receive(message: FromWorker<Result>): void {
    this.silentChecks = 0;
    if (message.type === 'failure') this.fail(message.message);
    if (message.type === 'progress' && this.open.has(message.id)) this.listener.progress(message.progress);
    if (message.type === 'infeasible') {
      const isNewest = message.id === this.lastId && this.open.has(message.id);
      this.close(message.id);
      if (isNewest) this.listener.infeasible?.(message.message);
    }
    if (message.type !== 'response') return;
    const onResponse = this.open.get(message.id);
    this.close(message.id);
    try {
      if (onResponse) onResponse(message.response);
      else this.recycle(message.response.buffers);
    } catch (error) {
      this.fail(messageOf(error));
    }
  }

  private close(upTo: number): void {
    for (const id of this.open.keys()) if (id <= upTo) this.open.delete(id);
    if (this.open.size > 0) return;
    clearInterval(this.watchdog);
    this.watchdog = undefined;
    this.silentChecks = Math.min(0, this.silentChecks);
  }

  private fail(message: string): void {
    this.terminate();
    this.listener.failure(message);
  }
}

const SAMPLER: WorkerProgram = {
  startWorker: () => new Worker(new URL('./sample.worker.ts', import.meta.url), { type: 'module' }),
  loadInPage: async () => (await import('./sampler.ts')).serveSamples,
};

const PROBABILITY_SOLVER: WorkerProgram = {
  startWorker: () => new Worker(new URL('./probability.worker.ts', import.meta.url), { type: 'module' }),
  loadInPage: async () => (await import('./probabilitySolver.ts')).serveProbabilities,
};

const CURVE_SOLVER: WorkerProgram = {
  startWorker: () => new Worker(new URL('./curve.worker.ts', import.meta.url), { type: 'module' }),
  loadInPage: async () => (await import('./curveSolver.ts')).serveCurves,
};

export const curveClient = (listener: WorkerListener): WorkerClient<CurveProblem, CurveResponse> =>
  new WorkerClient(CURVE_SOLVER, listener);

export const sampleClient = (listener: WorkerListener): WorkerClient<SampleRequest, SampleResponse> =>
  new WorkerClient(SAMPLER, listener);

export const probabilityClient = (listener: WorkerListener): WorkerClient<ProbabilityRequest, WorkerResponse> =>
  new WorkerClient(PROBABILITY_SOLVER, listener);
