import { quoted } from '../../config/values/parseError.ts';

/** Throws unless a file's format version is the one that is `known`. */
export function checkVersion(given: unknown, known: number): void {
  const version = typeof given === 'string' ? Number(given) : given;
  if (typeof version === 'number' && version > known)
    throw new Error(`It was saved by a newer version of Interlace (format ${version}; this one reads ${known}).`);
  if (version !== known)
    throw new Error(`Its format version, ${quoted(String(given))}, is not one that Interlace writes.`);
}
