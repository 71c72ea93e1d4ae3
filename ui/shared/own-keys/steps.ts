import type { FirstStep, Overview, OwnKey } from "../../../src/protocol/api/own-keys.ts";
import { t } from "../../../src/protocol/text.ts";

export type Step = Exclude<FirstStep, "hidden"> | "key" | "backup";

export const STEP_TITLES: Readonly<Record<Step, string>> = {
  key: t("Get a key"),
  backup: t("Keep a backup"),
  revocation: t("Keep a revocation certificate"),
  mark: t("Choose your personal mark"),
  practice: t("Open a practice message"),
};

/** The key that the first steps make a revocation certificate for. */
export const revocable = (keys: readonly OwnKey[]): OwnKey | undefined =>
  keys.find(({ primary, status }) => primary !== "elsewhere" && status !== "revoked");

export function stepsLeft({ keys, stepsDone }: Overview): Step[] {
  const hasKey = keys.length > 0;
  const isDone: Record<Step, boolean> = {
    key: hasKey,
    backup: hasKey && !keys.some(({ needsBackup }) => needsBackup),
    revocation: stepsDone.includes("revocation") || (hasKey && !revocable(keys)),
    mark: stepsDone.includes("mark"),
    practice: stepsDone.includes("practice"),
  };
  return (Object.keys(STEP_TITLES) as Step[]).filter((step) => !isDone[step]);
}
