import type { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import { withGnupgKeys } from "./gnupg.ts";
import { unlockedKeys } from "./unlocked.ts";

/**
 * The keys that can sign and decrypt now. `interactive` adds those whose use may bring up a PIN prompt. It is only for work
 * that follows a click in Sealwax's own UI, never for what a page can set off. Call it anew for each click.
 */
export async function availableKeys({ interactive }: { interactive: boolean }): Promise<UnlockedKey[]> {
  const unlocked = await unlockedKeys();
  return interactive ? withGnupgKeys(unlocked) : unlocked;
}
