/** The product's files, by their paths within `src`, and their imports. */
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

export const FILES = readdirSync('src', { recursive: true })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((name) => /\.tsx?$/.test(name));
export const sourceOf = (file) => readFileSync(`src/${file}`, 'utf8');

export const importsOf = (file) =>
  [...sourceOf(file).matchAll(/(?:from |import\()'(\.[^']+\.tsx?)'/g)].map(([, path]) =>
    posix.join(posix.dirname(file), path),
  );

export const importsWhere = (isWrong) =>
  FILES.flatMap((file) =>
    importsOf(file)
      .filter((other) => isWrong(file, other))
      .map((other) => `${file} imports ${other}`),
  );
