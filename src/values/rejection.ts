/** Says what is wrong with a value, as the end of a sentence that names it. */
export class Rejection extends Error {}
