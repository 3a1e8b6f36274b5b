const LIST = new Intl.ListFormat('en-GB');

/** As in "a, b and c". */
export const listText = (items: Iterable<string>): string => LIST.format(items);
