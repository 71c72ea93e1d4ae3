// Real ids are too large for a Number.
export const messageId = (index) => 1_850_000_000_000_000_001n + BigInt(index);

export const permanentId = (index, justSent) => `${justSent ? "msg-a:r-" : "msg-f:"}${messageId(index)}`;
