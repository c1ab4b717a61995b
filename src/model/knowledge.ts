/** What the user has taught: the places of a supplier's values, their own companies, and their rules. */
export type Knowledge = Record<string, never>;

export const NO_KNOWLEDGE: Knowledge = {};
