import type { SettingChange } from "../platform/settings.ts";
import { noLongerIntroducer } from "./certifiers.ts";
import { forgetKeyHolders } from "./key-holders.ts";
import { keyChoices } from "./rank-keys.ts";

/** What is noted of a key goes with it, so that a later import starts afresh. */
export function forgetDecisions(fingerprint: string): SettingChange[] {
  const forgetChoices = keyChoices.staged((all) => {
    const kept = Object.entries(all).filter(([, { use }]) => use !== fingerprint);
    return Object.fromEntries(
      kept.map(([address, { use, among }]) => [address, { use, among: among.filter((one) => one !== fingerprint) }]),
    );
  });
  return [noLongerIntroducer(fingerprint), forgetChoices, forgetKeyHolders(fingerprint)];
}
