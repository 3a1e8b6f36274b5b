/**
 * Valid settings have no result, and asking again would not help. The message starts with the name of the setting at
 * fault.
 */
export class InfeasibleError extends Error {}
