import { type ComponentType, lazy, type ReactNode, Suspense, useState } from 'react';

function Unavailable(): ReactNode {
  return (
    <p role="alert">This part of Interlace could not be loaded. Copy your link, check the connection, and reload.</p>
  );
}

/** Keeps one attempt for as long as it is mounted, so that a failure is not tried again in every render. */
function Attempt<Props extends object>({ start, props }: { start(): ComponentType<Props>; props: Props }): ReactNode {
  const [Loaded] = useState(start);
  return (
    <Suspense>
      <Loaded {...props} />
    </Suspense>
  );
}

/** A component whose code loads when it is first shown. After a failure, the next showing tries again. */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  let attempt: ComponentType<Props> | undefined;

  async function loadOrExplain(): Promise<{ default: ComponentType<Props> }> {
    try {
      return { default: await load() };
    } catch {
      attempt = undefined;
      return { default: Unavailable };
    }
  }

  function currentAttempt(): ComponentType<Props> {
    attempt ??= lazy(loadOrExplain) as ComponentType<Props>;
    return attempt;
  }

  return (props) => <Attempt start={currentAttempt} props={props} />;
}
