/** What an administrator has preset. docs/administration.md describes the policy. */
import browser from "webextension-polyfill";
import { type Presets, readPolicy } from "./policy.ts";

export async function presets(): Promise<Presets> {
  // Firefox fails where no policy is installed.
  return readPolicy(await browser.storage.managed.get().catch(() => ({})));
}
