/** The toolbar button says whether the keys are locked, and when one needs renewing. */
import browser from "webextension-polyfill";
import { t } from "../../../src/i18n/i18n.ts";
import { describeOwnKeys } from "../../vault/own-keys.ts";
import { openUntil } from "../../vault/unlocked.ts";

const LOOKS = {
  plain: { icon: "", title: "Sealwax" },
  locked: { icon: "locked-", title: t("Sealwax: locked") },
  unlocked: { icon: "unlocked-", title: t("Sealwax: unlocked") },
};

async function draw(): Promise<void> {
  const [keys, isOpen] = await Promise.all([describeOwnKeys(), openUntil()]);
  const { icon, title } = LOOKS[isOpen ? "unlocked" : keys.some(({ elsewhere }) => !elsewhere) ? "locked" : "plain"];
  const isDue = keys.some(({ needsRenewal }) => needsRenewal);
  await browser.action.setIcon({ path: { 16: `icons/${icon}16.png`, 32: `icons/${icon}32.png` } });
  await browser.action.setBadgeText({ text: isDue ? "!" : "" });
  await browser.action.setTitle({ title: isDue ? `${title}\n${t("A key needs renewing")}` : title });
}

let drawn = Promise.resolve();

/** One drawing at a time, so that an older state never lands last. */
export function updateToolbar(): void {
  drawn = drawn.then(draw).catch(console.error);
}
