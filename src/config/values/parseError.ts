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
