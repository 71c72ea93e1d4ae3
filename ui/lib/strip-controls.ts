/** For an address from the page or a file's name: no character in it can hide or turn round what stands beside it. */
export const stripControls = (text: string): string => text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, "\ufffd");

export const listOf = (texts: readonly string[]): string => texts.map(stripControls).join(", ");
