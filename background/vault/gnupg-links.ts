/** Which of the user's keys gpg-agent works for. The keyring has each as a secret key of stubs, which holds no secret. */
import { defineSetting, type SettingChange } from "../platform/settings.ts";

/** By a certificate's fingerprint, the fingerprints of those of its keys that the agent holds. */
export const gnupgLinks = defineSetting<Readonly<Record<string, readonly string[]>>>("gnupgLinks", {});

export const unlink = (fingerprint: string): SettingChange =>
  gnupgLinks.staged(({ [fingerprint]: _, ...others }) => others);
