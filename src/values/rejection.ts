/** Says what is wrong with a value, as the end of a sentence that names it. */
export class Rejection extends Error {}

export const quoted = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
