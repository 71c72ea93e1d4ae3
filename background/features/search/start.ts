import { onMailEvent } from "../../mail/mail-events.ts";
import { subscribe } from "../../platform/events.ts";
import { access, close } from "./access.ts";
import { followKeyring } from "./index-keys.ts";
import { remember } from "./remember.ts";
import { inTurn, storedKeys } from "./store.ts";

/** A key that has come while the index was closed opens it from the next unlocking on. */
async function rewrap(): Promise<void> {
  const [now, keys] = [await access(), await storedKeys()];
  if (now.state === "open" && keys) await followKeyring(keys, now.secrets);
}

export function startSearch(): void {
  onMailEvent(remember);
  subscribe(["locking", "vault", "keyring"], close);
  subscribe(["vault", "keyring"], () => inTurn(rewrap).catch(console.error));
}
