import { t } from "../../../src/i18n/i18n.ts";
import type { FirstStep, Overview, OwnKey } from "../../../src/protocol/requests/own-keys.ts";

export type Step = Exclude<FirstStep, "hidden"> | "key" | "backup" | "revocation";

export const STEP_TITLES: Readonly<Record<Step, string>> = {
  key: t("Get a key"),
  backup: t("Keep a backup"),
  revocation: t("Keep a revocation certificate"),
  mark: t("Choose your personal mark"),
  practice: t("Open a practice message"),
};

/** The keys that the first steps make a revocation certificate for, those without one first. */
export const revocable = (keys: readonly OwnKey[]): OwnKey[] =>
  keys
    .filter(({ primary, status }) => primary !== "elsewhere" && status === "valid")
    .sort((a, b) => Number(a.hasRevocationCertificate) - Number(b.hasRevocationCertificate));

export function stepsLeft({ keys, stepsDone }: Overview): Step[] {
  const hasKey = keys.length > 0;
  const isDone: Record<Step, boolean> = {
    key: hasKey,
    backup: hasKey && !keys.some(({ needsBackup }) => needsBackup),
    revocation: hasKey && revocable(keys).every(({ hasRevocationCertificate }) => hasRevocationCertificate),
    mark: stepsDone.includes("mark"),
    practice: stepsDone.includes("practice"),
  };
  return (Object.keys(STEP_TITLES) as Step[]).filter((step) => !isDone[step]);
}
