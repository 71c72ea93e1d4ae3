/** A backup's settings, in the words of the pages that set them. */
import { t } from "../../../../src/i18n/i18n.ts";
import { groupFingerprint } from "../../../../src/protocol/model/keys.ts";
import type { Preferences } from "../../../../src/protocol/requests/backup.ts";
import type { OwnKey } from "../../../../src/protocol/requests/own-keys.ts";
import { formatMinutes, keyLabel } from "../../../lib/format.ts";

export const SETTING_LABELS: Readonly<Record<keyof Preferences, string>> = {
  mark: t("Personal mark"),
  lockMinutes: t("Keys lock again after"),
  locksWithScreen: t("Lock when the screen locks"),
  defaultKey: t("Default key"),
  hidesNames: t("Hide file names"),
  sendsKey: t("Send my public key along"),
  lookUp: t("Look up recipients who have no key"),
  refresh: t("Check known keys every week"),
  wkd: t("The recipient's mail provider (Web Key Directory)"),
  vks: t("keys.openpgp.org, a public directory of keys"),
  keyServer: t("A further key server (HKP)"),
  habits: t("When you write"),
  keyRules: t("Keys chosen for lists and domains"),
  keyChoices: t("Keys chosen for addresses that have several"),
};

const HABITS = { private: t("Write every mail privately"), sign: t("Offer to sign every mail") };

const shortFingerprint = (fingerprint: string): string => groupFingerprint(fingerprint.slice(-16));

function entries<T>(table: Readonly<Record<string, T>> | undefined, describe: (value: T) => string): string {
  return Object.entries(table ?? {})
    .map(([name, value]) => `${name} → ${describe(value)}`)
    .join("; ");
}

export function describeSetting(name: keyof Preferences, all: Partial<Preferences>, keys: readonly OwnKey[]): string {
  if (name === "habits") return entries(all.habits, (habit) => HABITS[habit]);
  if (name === "keyChoices") return entries(all.keyChoices, ({ use }) => shortFingerprint(use));
  if (name === "keyRules")
    return entries(all.keyRules, (chosen) =>
      chosen.map(({ label, fingerprint }) => `${label} (${shortFingerprint(fingerprint)})`).join(", "),
    );
  const value = all[name];
  if (typeof value === "boolean") return value ? t("on") : t("off");
  if (typeof value === "number") return formatMinutes(value);
  if (typeof value === "object") return value.letters;
  const key = keys.find(({ fingerprint }) => fingerprint === value);
  return key ? keyLabel(key) : value || t("none");
}
