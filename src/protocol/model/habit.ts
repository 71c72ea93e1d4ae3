/** What the user has chosen for every mail on a site: to write it in the composer, or to be offered to sign it. */
export const HABITS = ["private", "sign"] as const;
export type Habit = (typeof HABITS)[number];

/** In `storage.local` while any site has a habit. Without it, a compose window need not wake the worker to ask. */
export const HABIT_FLAG = "hasHabits";
