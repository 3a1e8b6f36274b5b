/** What floats over the pictures: problems, faults and progress. */
import type { ReactNode } from 'react';
import { type AppState, useApp } from '../state/store.ts';
import { cancel } from '../state/timeActions.ts';

function Alert({ title, children, action }: { title: string; children: ReactNode; action?: ReactNode }): ReactNode {
  return (
    <div className="message problem" role="alert">
      <div>
        <b>{title}</b>
        {children}
      </div>
      {action}
    </div>
  );
}

function clears(part: 'fault' | 'problem', label: string): ReactNode {
  return (
    <button type="button" className="solid" onClick={() => useApp.setState({ [part]: undefined })}>
      {label}
    </button>
  );
}

function Fault({ fault }: { fault: NonNullable<AppState['fault']> }): ReactNode {
  if (fault.part === 'worker') {
    return (
      <Alert title="The computation stopped." action={clears('fault', 'Resume')}>
        <p>The cause: {fault.message}. Your settings and step are kept. If memory ran out, a smaller size will help.</p>
      </Alert>
    );
  }
  return fault.part === 'context' ? (
    <Alert title="The browser took the graphics card away.">
      <p>The picture will be back in a moment.</p>
    </Alert>
  ) : (
    <Alert title="Interlace needs WebGL 2 to draw, and this browser does not offer it.">
      <p>
        Switch on graphics acceleration in the browser’s settings and reload, or try a recent Chrome, Firefox or Safari.
      </p>
    </Alert>
  );
}

function timeLeft(seconds: number): string {
  if (!Number.isFinite(seconds)) return '';
  return seconds < 90 ? `, about ${Math.ceil(seconds)} s left` : `, about ${Math.round(seconds / 60)} min left`;
}

export function Messages(): ReactNode {
  const fault = useApp((state) => state.fault);
  const problem = useApp((state) => state.problem);
  const progress = useApp((state) => state.progress);
  return (
    <div className="messages">
      {fault && <Fault fault={fault} />}
      {problem && (
        <Alert title={problem.title} action={clears('problem', 'Dismiss')}>
          {problem.messages.map((message) => (
            <p key={message}>{message}</p>
          ))}
        </Alert>
      )}
      {progress && (
        <div className="message">
          <label>
            {progress.task === 'sample' ? 'Shuffling' : 'Computing exact chances'}: {Math.floor(100 * progress.done)}%
            {timeLeft(progress.secondsLeft)}
            <progress value={progress.done} />
          </label>
          <button type="button" className="outlined" onClick={cancel}>
            Cancel
          </button>
        </div>
      )}
    </div>
  );
}
