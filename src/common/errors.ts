export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** What was thrown, as words to stand inside a sentence. */
export const causeOf = (error: unknown): string => messageOf(error).replace(/\.$/, '');
