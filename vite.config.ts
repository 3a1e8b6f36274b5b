import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { assemblyScript } from './tools/assemblyscript.ts';

// Compiling the kernel is most of the build, and needs no warning.
const rolldownOptions = { checks: { bundlerTimings: false } };

export default defineConfig(({ isSsrBuild }) => ({
  // Relative addresses let the built site live under any sub-path.
  base: './',
  plugins: [assemblyScript(), react()],
  worker: { format: 'es', rolldownOptions, plugins: () => [assemblyScript()] },
  // The command is bundled whole, so the installed package needs no other.
  ssr: isSsrBuild ? { noExternal: true } : {},
  build: {
    outDir: isSsrBuild ? 'dist/cli' : 'dist/site',
    copyPublicDir: !isSsrBuild,
    license: { fileName: 'licenses.md' },
    chunkSizeWarningLimit: 700,
    rolldownOptions,
  },
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 120_000 },
}));
