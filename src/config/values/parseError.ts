/** Says what is wrong with a value, as the end of a sentence that names it. */
export class ParseError extends Error {}

/** A whole message of its own, where neither the text nor what is allowed would help. */
export class StandaloneParseError extends ParseError {}

export const quoted = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
