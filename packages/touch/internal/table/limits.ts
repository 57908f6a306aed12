/** The largest table that is read, in bytes or characters. */
export const MAX_CHARACTERS = 2 ** 20;
/** The longest touch that a table may give, unless the caller sets a lower limit. */
export const MAX_LENGTH = 1_000_000;
