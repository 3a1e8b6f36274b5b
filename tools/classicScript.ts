import { build, type InlineConfig, type Plugin, type Rolldown } from 'vite';

/** An entry and all that it imports, now or on demand, as one classic script. */
export async function bundled(input: string, plugins: InlineConfig['plugins']): Promise<string> {
  const result = await build({
    configFile: false,
    mode: 'classic',
    logLevel: 'error',
    base: './',
    plugins,
    worker: { format: 'es', plugins: () => plugins ?? [] },
    build: {
      write: false,
      // The page links the style sheet itself.
      cssCodeSplit: false,
      modulePreload: false,
      rolldownOptions: { input, output: { format: 'iife' } },
    },
  });
  return (result as Rolldown.RolldownOutput).output[0].code;
}

/** Adds the app as a classic script, and src/app/start.ts, which loads that where modules are refused. */
export function classicScript(plugins: () => InlineConfig['plugins']): Plugin {
  const files: Record<string, string> = {};
  return {
    name: 'classic-script',
    apply: (_, { command, isSsrBuild }) => command === 'build' && !isSsrBuild,
    async renderStart() {
      for (const [name, input] of Object.entries({ classic: 'src/app/main.tsx', start: 'src/app/start.ts' })) {
        const source = await bundled(input, plugins());
        files[name] = `./${this.getFileName(this.emitFile({ type: 'asset', name: `${name}.js`, source }))}`;
      }
    },
    transformIndexHtml: {
      order: 'post',
      handler: (html) => ({
        // A sandboxed frame has no origin, so it is refused a style sheet that it asks for with CORS.
        html: html.replace('rel="stylesheet" crossorigin', 'rel="stylesheet"'),
        tags: [
          {
            tag: 'script',
            attrs: { defer: true, src: files.start, 'data-classic-script': files.classic },
            injectTo: 'body',
          },
        ],
      }),
    },
  };
}
