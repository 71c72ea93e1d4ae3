/** What happened, and what to do next. Where the second is absent, the problem's own detail says it. */
export type Sentences<Code extends string> = Readonly<Record<Code, readonly [string, string?]>>;
