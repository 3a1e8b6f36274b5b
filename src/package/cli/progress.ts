import { withCommas } from '../../common/commas.ts';
import { timeLeft } from '../../common/timeLeft.ts';

/** A run that ends sooner shows nothing. */
const QUIET_MS = 1000;
const MIN_GAP_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

/** One line on standard error, if that is a terminal. */
export class ProgressLine {
  private readonly startedAt = performance.now();
  private dueAt = process.stderr.isTTY ? this.startedAt + QUIET_MS : Infinity;
  private line = '';
  private isShown = false;

  constructor(private readonly count: number) {}

  show(done: number): void {
    const now = performance.now();
    const isDue = now >= this.dueAt;
    if (isDue) {
      const secondsLeft = ((now - this.startedAt) / 1000) * (this.count / done - 1);
      this.line = `${withCommas(done)} of ${withCommas(this.count)} samples${timeLeft(secondsLeft)}`;
      this.dueAt = now + MIN_GAP_MS;
    }
    const wasCleared = this.line !== '' && !this.isShown;
    if (!isDue && !wasCleared) return;
    process.stderr.write(CLEAR_LINE + this.line);
    this.isShown = true;
  }

  /** Makes way for other output, until the next `show`. */
  clear(): void {
    if (this.isShown) process.stderr.write(CLEAR_LINE);
    this.isShown = false;
  }
}
