import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { ISOLATION_HEADERS } from './src/package/cli/isolationHeaders.ts';
import { assemblyScript } from './tools/assemblyscript.ts';
import { BUNDLER_CHECKS } from './tools/bundlerChecks.ts';
import { classicScript } from './tools/classicScript.ts';
import { constantImports } from './tools/constantImports.ts';
import { glyphOutlines } from './tools/glyphOutlines.ts';
import { licences } from './tools/licences.ts';
import { offline, onlyWoff2 } from './tools/offline.ts';

const rolldownOptions = { checks: BUNDLER_CHECKS };

const COMMAND_SCRIPTS = ['src/package/cli/main.ts', 'src/package/cli/poolThread.ts'];

const loaders = () => [assemblyScript(), glyphOutlines()];

/** These change global state, or need fresh modules. All other test files share their processes and modules. */
const ISOLATED_TESTS = ['tests/unit/app/state/*.test.ts', 'tests/unit/**/{glyphs,memories,workerPool}.test.ts'];

export default defineConfig(({ isSsrBuild }) => {
  const licenceList = licences();
  return {
    // Relative addresses let the built site live under any sub-path.
    base: './',
    plugins: [
      loaders(),
      constantImports(),
      react(),
      onlyWoff2(),
      classicScript(loaders),
      licenceList.inBundle,
      offline(),
    ],
    worker: { format: 'es', rolldownOptions, plugins: () => [loaders(), licenceList.inWorkers] },
    // The command is bundled whole, so the installed package needs no other.
    ssr: isSsrBuild ? { noExternal: true } : {},
    build: {
      outDir: isSsrBuild ? 'dist/cli' : 'dist/site',
      copyPublicDir: !isSsrBuild,
      // A strict content policy refuses data: addresses.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1400,
      rolldownOptions: { ...rolldownOptions, input: isSsrBuild ? COMMAND_SCRIPTS : undefined },
    },
    // The preview server, which `npm start` runs, sends these too.
    server: { headers: ISOLATION_HEADERS },
    test: {
      projects: [
        {
          extends: true,
          test: { name: 'shared', include: ['tests/unit/**/*.test.ts'], exclude: ISOLATED_TESTS, isolate: false },
        },
        { extends: true, test: { name: 'isolated', include: ISOLATED_TESTS } },
      ],
      tags: [{ name: 'long', description: 'Left to `npm run test:long`.' }],
      testTimeout: 120_000,
      maxWorkers: '100%',
    },
  };
});
