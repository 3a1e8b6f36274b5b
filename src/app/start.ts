/**
 * A classic script that runs after the app's module. A sandboxed iframe, a `file:` address and a server with wrong
 * media types all refuse modules; there it loads the same app as one classic script.
 */
const { classicScript } = (document.currentScript as HTMLScriptElement).dataset;
const hasStarted = (): boolean => 'started' in document.documentElement.dataset;

function explain(cause: string): void {
  const message = Object.assign(document.createElement('p'), {
    className: 'message problem alone',
    role: 'alert',
    textContent: `Interlace could not start: ${cause}`,
  });
  document.getElementById('root')?.replaceChildren(message);
}

if (!hasStarted()) {
  const script = Object.assign(document.createElement('script'), { src: classicScript });
  script.onerror = () => explain('its script could not be loaded. Check the connection, and reload.');
  script.onload = () =>
    hasStarted() || explain('this browser may be too old. Interlace needs Chrome 111, Firefox 121 or Safari 16.4.');
  document.body.append(script);
}

export {};
