/** The host did not finish within its time limit, and was ended. */
export class HostTimeout extends Error {}

/** The host did not start, or its answer is not in the form that its driver knows. */
export class UnexpectedAnswer extends Error {}
