/** The worker's broadcasts carry nothing, and all who care ask again. This one says that keys, the lock or settings changed. */
export const CHANGED = "changed";
/** What was decrypted has to go at once, before any new answer is there. */
export const LOCKING = "locking";
/** A reader has a new verdict. */
export const STATUSES = "statuses";
