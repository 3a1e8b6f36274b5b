import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Exported } from '../../../export/browser/exports.ts';
import { download, type Job } from '../../../export/browser/job.ts';

/** Does the work, and returns what to say about it. */
export type Task = (job: Job) => Promise<string>;

export const saving =
  (make: (job: Job) => Promise<Exported>): Task =>
  async (job) => {
    const { blob, name } = await make(job);
    job.signal.throwIfAborted();
    download(blob, name);
    return `Saved ${name}`;
  };

export interface Runner {
  run(task: Task): void;
  /** The progress with its cancel button, or how the last task ended. */
  readonly report: ReactNode;
}

/** Runs one task at a time, and cancels it when the dialog closes. */
export function useJob(): Runner {
  const running = useRef<AbortController>(undefined);
  const [done, setDone] = useState<number>();
  const [outcome, setOutcome] = useState({ text: '', failed: false });
  useEffect(() => () => running.current?.abort(), []);

  async function run(task: Task): Promise<void> {
    if (running.current) return;
    running.current = new AbortController();
    const { signal } = running.current;
    setDone(0);
    try {
      setOutcome({ text: await task({ signal, report: (share) => setDone(Math.floor(100 * share)) }), failed: false });
    } catch (error) {
      const text = signal.aborted ? 'Cancelled.' : error instanceof Error ? error.message : String(error);
      setOutcome({ text, failed: !signal.aborted });
    }
    running.current = undefined;
    setDone(undefined);
  }

  const report = (
    <div role="status">
      {done === undefined ? (
        <p className={outcome.failed ? 'hint wrong' : 'hint'}>{outcome.text}</p>
      ) : (
        <div className="row">
          <span>
            <progress aria-label="Export" max={100} value={done} />
          </span>
          <button type="button" className="outlined" onClick={() => running.current?.abort()}>
            Cancel
          </button>
        </div>
      )}
    </div>
  );
  return { run, report };
}
