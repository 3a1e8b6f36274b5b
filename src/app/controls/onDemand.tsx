import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';

function Unavailable(): ReactNode {
  return (
    <p role="alert">This part of Interlace could not be loaded. Copy your link, check the connection, and reload.</p>
  );
}

/** A component whose code loads when it is first shown. */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const Loaded = lazy(async () => ({ default: await load().catch((): ComponentType<Props> => Unavailable) }));
  return (props) => (
    <Suspense>
      <Loaded {...props} />
    </Suspense>
  );
}
