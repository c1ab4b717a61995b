/** A mistake that the user can mend: shown as its message alone, with exit code 2. */
export class CommandError extends Error {}
