/**
 * The first two make a page cross-origin isolated, which lets its workers share memory. The third keeps the page's
 * files loading in a sandboxed frame, to which they come from another origin.
 */
export const ISOLATION_HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  'Cross-Origin-Resource-Policy': 'cross-origin',
};
