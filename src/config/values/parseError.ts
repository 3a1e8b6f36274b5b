/** Says what is wrong with a value, as the end of a sentence that names it. */
export class ParseError extends Error {}

/**
 * A parse error whose message is a whole sentence, for cases in which quoting the text and what is allowed would not
 * help.
 */
export class StandaloneParseError extends ParseError {}

/** A link that would have been too long has only a stand-in for the value. */
export class MissingValueError extends StandaloneParseError {}

export const quoted = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** Parses a part of a value. `describe` turns what is wrong with the part into what is wrong with the whole. */
export function parsePart<Value>(parse: () => Value, describe: (problem: string) => string): Value {
  try {
    return parse();
  } catch (error) {
    throw error instanceof ParseError ? new ParseError(describe(error.message)) : error;
  }
}
