import type { Plugin } from 'vite';

const NAMED_IMPORT = /^import \{([^}]*)\} from (['"]\.[^'"]*['"]);/gm;

/**
 * Vitest calls a getter at each use of an imported name, which makes the mathematics' inner loops several times slower.
 * This reads each name once. That is safe because no imports form a cycle, and no exported variable changes.
 */
export const constantImports = (): Plugin => ({
  name: 'constant-imports',
  apply: () => Boolean(process.env.VITEST),
  enforce: 'post',
  transform: {
    filter: { id: { include: /\.ts$/, exclude: /node_modules/ } },
    handler(code) {
      let count = 0;
      const withConstants = code.replace(NAMED_IMPORT, (_, names: string, source: string) => {
        const module = `imported${count++}`;
        return `import * as ${module} from ${source}; const {${names.replaceAll(' as ', ': ')}} = ${module};`;
      });
      // No line has moved, so the source map still holds.
      return { code: withConstants, map: null };
    },
  },
});
