export interface Mailbox {
  readonly name?: string;
  readonly address: string;
}

/** The headers by which people and programs know a mail, decoded. They are a stranger's text. */
export interface Envelope {
  readonly from?: Mailbox;
  readonly to?: readonly Mailbox[];
  readonly cc?: readonly Mailbox[];
  /** In ISO 8601, or as the mail has it. */
  readonly date?: string;
  readonly subject?: string;
  readonly messageId?: string;
  readonly inReplyTo?: string;
  readonly references?: string;
}

/** Headers from inside the protection go first, but for the sender: a signature is compared with the outer one. */
export function withProtected(outer: Envelope | undefined, { from: _, ...inner }: Envelope): Envelope | undefined {
  const given = Object.entries(inner).filter(([, value]) => value?.length);
  return given.length > 0 ? { ...outer, ...Object.fromEntries(given) } : outer;
}
