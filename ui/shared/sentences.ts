import type { KeySummary } from "../../src/protocol/keys.ts";
import { language, t } from "../../src/protocol/text.ts";

export const groupFingerprint = (fingerprint: string): string => fingerprint.replace(/.{4}(?!$)/g, "$& ");

export const formatDay = (time: number): string =>
  new Date(time).toLocaleDateString(language(), { dateStyle: "medium" });

export const keyTitle = ({ name, addresses }: Pick<KeySummary, "name" | "addresses">): string =>
  name || addresses[0] || t("Key without a name");
