/** Builds the library as one module without imports, for Node and for bundlers alike. */
import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { assemblyScript } from './assemblyscript.ts';
import { BUNDLER_CHECKS } from './bundlerChecks.ts';
import { glyphOutlines } from './glyphOutlines.ts';
import { licences } from './licences.ts';

const declarations: Plugin = {
  name: 'declarations',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'index.d.ts', source: readFileSync('src/package/library/api.d.ts') });
  },
};

export default defineConfig({
  plugins: [assemblyScript(), glyphOutlines(), declarations, licences().inBundle],
  build: {
    outDir: 'dist/library',
    copyPublicDir: false,
    minify: false,
    lib: { entry: 'src/package/library/index.ts', formats: ['es'], fileName: 'index' },
    rolldownOptions: { checks: BUNDLER_CHECKS },
  },
});
