/** What lets the built site run without a network: the app as one HTML file, and the service worker. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { bundled } from './classicScript.ts';

const dataAddress = (type: string, bytes: string | Uint8Array): string =>
  `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;

/** The bundle's licences ask to travel with the code. */
function standalonePage(html: string, assets: Record<string, string | Uint8Array>): string {
  const textOf = (pattern: RegExp): string => String(Object.entries(assets).find(([name]) => pattern.test(name))?.[1]);
  const css = textOf(/\.css$/).replace(/url\(([^)]+\.woff2)\)/g, (_, address: string) => {
    return `url(${dataAddress('font/woff2', assets[`assets/${basename(address)}`])})`;
  });
  // In a script, these can only stand in a string or a pattern, where the escape means the same.
  const script = textOf(/\/classic-/).replace(/<(?=\/?script|!--)/gi, '\\x3C');
  const licences = textOf(/^licenses\.md$/)
    .replaceAll('<', '(')
    .replaceAll('>', ')');
  const scripts = `<script id="talk" type="application/json"></script>\n<!--\n${licences}\n-->\n<script>${script}</script>`;
  return html
    .replace(/\s*<script .*?<\/script>/g, '')
    .replace(/<link rel="stylesheet".*?>/, () => `<style>${css}</style>`)
    .replace(/\s*<link rel="modulepreload".*?>/g, '')
    .replace('./icon.svg', dataAddress('image/svg+xml', readFileSync('public/icon.svg')))
    .replace('</body>', () => `${scripts}\n</body>`);
}

export function offline(): Plugin {
  return {
    name: 'offline',
    apply: (_, { command, isSsrBuild }) => command === 'build' && !isSsrBuild,
    generateBundle: {
      order: 'post',
      async handler(_, bundle) {
        const outputs = Object.values(bundle);
        const page = bundle['index.html'] as Rolldown.OutputAsset;
        const assets = Object.fromEntries(
          outputs.flatMap((file) => (file.type === 'asset' ? [[file.fileName, file.source]] : [])),
        );
        const source = standalonePage(String(page.source), assets);
        const standalone = this.getFileName(this.emitFile({ type: 'asset', name: 'standalone.html', source }));
        // The classic script runs only where no service worker does.
        const names = outputs.map(({ fileName }) => fileName).filter((name) => !name.includes('/classic-'));
        const files = [...names, standalone, 'icon.svg'].sort();
        const version = createHash('sha256').update(files.join()).update(page.source).digest('hex').slice(0, 12);
        const chunks = outputs.flatMap((file) => (file.type === 'chunk' && !file.isEntry ? file.fileName : []));
        const facts = JSON.stringify({ version, standalonePage: standalone, chunks });
        page.source = String(page.source).replace(
          '</head>',
          `  <script id="build" type="application/json">${facts}</script>\n  </head>`,
        );
        const worker = await bundled('src/app/serviceWorker.ts', []);
        const build = `const BUILD = ${JSON.stringify({ version, files })};\n`;
        this.emitFile({ type: 'asset', fileName: 'service-worker.js', source: build + worker });
      },
    },
  };
}

/** Every supported browser reads WOFF2, so KaTeX's other two copies of each font stay out of the build. */
export const onlyWoff2 = (): Plugin => ({
  name: 'only-woff2',
  enforce: 'pre',
  transform: {
    filter: { id: /katex\.min\.css$/ },
    handler: (css) => ({ code: css.replace(/,url\([^)]+\.(?:woff|ttf)\) format\([^)]+\)/g, ''), map: null }),
  },
});
