/**
 * fflate's streaming zip marks an entry as having a data descriptor in the entry's own header, but not in the central
 * directory, and strict readers refuse that. This `flag`, which fflate shifts by one bit, sets the mark in both.
 */
export const STREAMED_ENTRY = { flag: 4 };
