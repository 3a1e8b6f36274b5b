import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Plugin } from 'vite';

const SUFFIX = '?wasm-bytes';
/** Shared memory must state a limit. This is 1 GiB, over three times what the largest run takes. */
const MAXIMUM_PAGES = 2 ** 14;
/** In the binary format, the import of env.memory is these bytes and then the memory's flags. */
const MEMORY_IMPORT = '\x03env\x06memory\x02';

/** The page, its workers and the classic script all import the kernel; each text of it is compiled once. */
const compiled = new Map<string, Uint8Array>();

async function compile(file: string): Promise<Uint8Array> {
  const { default: asc } = await import('assemblyscript/asc');
  let binary: Uint8Array | undefined;
  const flags = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--outFile', 'kernel.wasm'];
  const memoryFlags = ['--importMemory', '--noExportMemory', '--maximumMemory', String(MAXIMUM_PAGES)];
  const { error, stderr } = await asc.main([relative('.', file), ...flags, ...memoryFlags], {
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
      const importAt = Buffer.from(binary).indexOf(MEMORY_IMPORT);
      if (importAt < 0) throw new Error(`${file} does not import its memory.`);
      return `export default new Uint8Array([${binary.join()}]);
        export const maximumPages = ${MAXIMUM_PAGES};
        export const memoryFlagsAt = ${importAt + MEMORY_IMPORT.length};`;
    },
  };
}
