import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Plugin } from 'vite';

const SUFFIX = '?wasm-bytes';

/** The page, its workers and the classic script all import the kernel; each text of it is compiled once. */
const compiled = new Map<string, Uint8Array>();

async function compile(file: string): Promise<Uint8Array> {
  const { default: asc } = await import('assemblyscript/asc');
  let binary: Uint8Array | undefined;
  const flags = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--outFile', 'kernel.wasm'];
  const { error, stderr } = await asc.main([relative('.', file), ...flags], {
    writeFile(_name, contents) {
      if (typeof contents !== 'string') binary = contents;
    },
  });
  if (error || !binary) throw new Error(`${file} did not compile:\n${stderr}`);
  return binary;
}

/** Turns `import bytes from './file.ts?wasm-bytes'` into that AssemblyScript file's compiled bytes. */
export function assemblyScript(): Plugin {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const file = id.slice(0, -SUFFIX.length);
      // It imports only from its own folder.
      const files = readdirSync(dirname(file)).map((name) => join(dirname(file), name));
      for (const part of files) this.addWatchFile(part);
      const source = files.map((part) => readFileSync(part, 'utf8')).join();
      const binary = compiled.get(source) ?? (await compile(file));
      compiled.set(source, binary);
      return `export default new Uint8Array([${binary.join()}]);`;
    },
  };
}
