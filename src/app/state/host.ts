/** What the page around Interlace allows, when Interlace runs in an iframe. */

export const isInIframe = (): boolean => window.top !== window;

/** An iframe can read its own sandbox only where every page around it is of the same origin. */
export function mayDownload(): 'yes' | 'no' | 'unknown' {
  if (window.origin === 'null') return 'unknown';
  for (let inner: Window = window; inner !== inner.parent; inner = inner.parent) {
    const frame = inner.frameElement as HTMLIFrameElement | null;
    if (!frame) return 'unknown';
    if (frame.hasAttribute('sandbox') && !frame.sandbox.contains('allow-downloads')) return 'no';
  }
  return 'yes';
}
