/** A script of its own: its word lists are larger than any page, and rating a long passphrase would hold up typing. */
import { rate, type Strength, suggest } from "./estimate.ts";

export type StrengthRequest = "suggest" | { readonly passphrase: string; readonly known: readonly string[] };
export type StrengthResponse = { readonly suggestion: string } | { readonly strength: Strength };

addEventListener("message", ({ data }: MessageEvent<StrengthRequest>) => {
  const answer: StrengthResponse =
    data === "suggest" ? { suggestion: suggest() } : { strength: rate(data.passphrase, data.known) };
  postMessage(answer);
});
