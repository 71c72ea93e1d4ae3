/** However busy the user is, keys lock this long after they were unlocked. */
export const MAX_UNLOCKED_MINUTES = 12 * 60;
