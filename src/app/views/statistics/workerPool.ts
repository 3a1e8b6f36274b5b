/** A worker for each spare core. They live only for as long as there is work. */
import { clamp } from '../../../common/scalars.ts';
import { WorkerClient } from '../../workers/client.ts';
import type { Program } from '../../workers/connection.ts';
import type { Progress } from '../../workers/protocol.ts';
import type { MeasureAnswer, MeasureQuestion } from './protocol.ts';

export interface Task {
  readonly question: MeasureQuestion;
  answered(answer: MeasureAnswer): void;
  infeasible(message: string): void;
}

export interface TaskSource {
  /** About how much memory a worker needs for it. */
  readonly workerBytes: number;
  /** Missing while there is none to give. */
  nextTask(): Task | undefined;
  /** Those that it gave will not be answered. */
  forgetTasks(): void;
}

export interface PoolListener {
  /** A task has ended. */
  advanced(): void;
  progress(progress: Progress): void;
  failure(message: string): void;
}

const MEASURER: Program = {
  startWorker: () => new Worker(new URL('./measure.worker.ts', import.meta.url), { type: 'module' }),
  loadInPage: async () => (await import('./measurer.ts')).answerMeasurements,
};

/** For all workers together. */
const MAX_BYTES = 512e6;

/** The classic script has no workers: it samples in the page. */
const spareCores = (): number =>
  import.meta.env.MODE === 'classic' ? 1 : Math.max(1, (navigator.hardwareConcurrency || 2) - 1);

interface Seat {
  readonly client: WorkerClient<MeasureQuestion, MeasureAnswer>;
  task?: Task;
}

export class Pool {
  private readonly seats: Seat[] = [];
  private sources: readonly TaskSource[] = [];

  constructor(private readonly listener: PoolListener) {}

  /** Drops the tasks in hand, and takes new ones from each source in turn. Without any, the workers end. */
  workOn(sources: readonly TaskSource[]): void {
    for (const seat of this.seats) {
      seat.client.cancel();
      seat.task = undefined;
    }
    for (const source of this.sources) source.forgetTasks();
    this.sources = sources;
    this.handOut();
  }

  private handOut(): void {
    const bytes = Math.max(1, ...this.sources.map(({ workerBytes }) => workerBytes));
    const size = clamp(Math.floor(MAX_BYTES / bytes), 1, spareCores());
    while (this.seats.length < size) this.seats.push(this.newSeat());
    for (const seat of this.seats.slice(0, size).filter(({ task }) => !task)) {
      for (const source of this.sources) seat.task ??= source.nextTask();
      const { client, task } = seat;
      if (task) client.ask(task.question, (answer) => this.ended(seat, () => task.answered(answer)));
    }
    const isIdle = this.seats.every(({ task }) => !task);
    for (const { client } of this.seats.slice(isIdle ? 0 : size)) client.terminate();
  }

  private ended(seat: Seat, takeIn: () => void): void {
    takeIn();
    seat.task = undefined;
    this.handOut();
    this.listener.advanced();
  }

  /** Its worker starts with its first task. */
  private newSeat(): Seat {
    const seat: Seat = {
      client: new WorkerClient(MEASURER, {
        progress: (progress) => this.listener.progress(progress),
        infeasible: (message) => this.ended(seat, () => seat.task?.infeasible(message)),
        failure: (message) => {
          this.workOn([]);
          this.listener.failure(message);
        },
      }),
    };
    return seat;
  }
}
