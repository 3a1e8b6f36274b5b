/** What tools/offline.ts writes into the page about its build. */

interface BuildFacts {
  readonly version: string;
  /** The address of the app as one HTML file. */
  readonly standalonePage: string;
  /** The addresses of the scripts that are loaded on demand. */
  readonly chunks: readonly string[];
}

/** Undefined on the development server, and in a talk's HTML file. */
export function buildFacts(): BuildFacts | undefined {
  const json = document.getElementById('build')?.textContent;
  return json ? JSON.parse(json) : undefined;
}
