/** Writes flags for a command that the user pastes into a shell. */

/** Needs no quotes in any shell. */
const BARE = /^(?:\w[\w./:+-]*|-\d+)$/;
/**
 * A value of these characters stays text between double quotes in sh, zsh, fish, PowerShell and cmd, even where
 * PowerShell drops the quotes on its way to cmd. Modifier letters are left out, because Windows may turn them into
 * quotes.
 */
const QUOTABLE = /^[\p{Ll}\p{Lu}\p{Lo}\p{Mn}\p{Nd}_./:+;,=' -]*$/u;

/** Undefined if the value cannot be quoted safely for every shell. */
export function flagOf([name, text]: readonly string[]): string | undefined {
  if (BARE.test(text)) return `--${name} ${text}`;
  // With the name inside the quotes, an empty value is not lost, and a leading dash does not start a flag.
  return QUOTABLE.test(text) ? `"--${name}=${text}"` : undefined;
}

/** Safe for any value, but only in sh, bash and zsh. */
export const posixFlagOf = ([name, text]: readonly string[]): string => `'--${name}=${text.replaceAll("'", "'\\''")}'`;
