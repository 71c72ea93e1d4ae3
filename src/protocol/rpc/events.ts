/** A broadcast of the worker is a list of the topics that have changed. It says no more, and whoever cares asks again. */
export const TOPICS = [
  /** Keys, and whom the user trusts. */
  "keyring",
  /** What is unlocked. */
  "vault",
  /** Only the time of locking. */
  "deadline",
  "settings",
  /** The personal mark. */
  "mark",
  /** The first steps, and which backups were saved. */
  "onboarding",
  "sites",
  /** Use has put off the minute of locking. Readers need not care. */
  "activity",
  /** A reader has a new status. */
  "statuses",
  /** A download was caught. */
  "downloads",
  /** What is remembered of mail, and whether it is. */
  "search",
] as const;

/**
 * `locking` is no change yet: what was decrypted has to go at once, before any new answer is there. `remembering` has
 * the open mail read once more, so that the search finds it.
 */
export type Topic = (typeof TOPICS)[number] | "locking" | "remembering";
