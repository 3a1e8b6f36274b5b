import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

/** From the package's licence file, or else from the comment that opens its bundled code, as in seedrandom. */
function licenceText(folder: string, module: string): string | undefined {
  const file = readdirSync(folder).find((name) => /^(?:licen[cs]e|copying)/i.test(name));
  if (file) return readFileSync(join(folder, file), 'utf8');
  return /^\/\*(\s*Copyright[\s\S]*?)\*\//.exec(readFileSync(module, 'utf8'))?.[1];
}

/**
 * Writes licenses.md for every package in the bundle. Vite's own list leaves out the workers' packages, and the text
 * of any that has no licence file. `inWorkers` goes into the workers' plugins.
 */
export function licences(): { inWorkers: Plugin; inBundle: Plugin } {
  const modules = new Map<string, string>();
  const renderChunk: Plugin['renderChunk'] = (_code, { moduleIds }) => {
    for (const id of moduleIds) {
      const file = id.replace(/^\0|\?.*/g, '');
      const folder = PACKAGE_FOLDER.exec(file)?.[0];
      if (folder) modules.set(folder, file);
    }
  };
  const generateBundle: Plugin['generateBundle'] = function () {
    const sections = [...modules].sort().map(([folder, module]) => {
      const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      const text = licenceText(folder, module) ?? this.error(`No licence text was found for ${name}.`);
      return `## ${name} - ${version} (${license})\n\n${text.trim()}\n`;
    });
    const head = '# Licences\n\nThis build contains the following packages.\n';
    this.emitFile({ type: 'asset', fileName: 'licenses.md', source: [head, ...sections].join('\n') });
  };
  return {
    inWorkers: { name: 'worker-licences', renderChunk },
    inBundle: { name: 'licences', renderChunk, generateBundle },
  };
}
