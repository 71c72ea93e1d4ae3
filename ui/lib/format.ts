import { language, plural, t } from "../../src/i18n/i18n.ts";
import type { KeySummary } from "../../src/protocol/model/keys.ts";
import { groupFingerprint } from "../../src/protocol/model/keys.ts";

export const formatDay = (time: number): string =>
  new Date(time).toLocaleDateString(language(), { dateStyle: "medium" });

export const keyTitle = ({ name, addresses }: Pick<KeySummary, "name" | "addresses">): string =>
  name || addresses[0] || t("Key without a name");

/** Tells one of the user's keys from another for the same address. */
export const keyLabel = (key: Pick<KeySummary, "name" | "addresses" | "fingerprint">): string =>
  `${key.addresses[0] ?? keyTitle(key)} (${groupFingerprint(key.fingerprint.slice(-8))})`;

export const formatMinutes = (minutes: number): string =>
  minutes % 60
    ? plural(minutes, "{count} minute", "{count} minutes")
    : plural(minutes / 60, "{count} hour", "{count} hours");
