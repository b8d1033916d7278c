/** A wrong call, as against bad input. */
export class UsageError extends Error {}

/** Ctrl-C came before there was anything to show. */
export class Interrupted extends Error {}
