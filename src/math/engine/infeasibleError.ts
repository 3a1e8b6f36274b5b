/** Says why there is no sample, starting with the setting's name. It is no fault: asking again would not help. */
export class InfeasibleError extends Error {}
