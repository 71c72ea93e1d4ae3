/** Whether the index is on and open. It is open only while one of its keys is. */
import { t } from "../../../src/i18n/i18n.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { openUntil } from "../../vault/unlocked.ts";
import { cipherOf } from "./cipher.ts";
import { type Closed, type Secrets, unwrap } from "./index-keys.ts";
import { MailIndex } from "./mail-index.ts";
import { type IndexKeys, storedKeys } from "./store.ts";

export interface Open {
  readonly state: "open";
  readonly keys: IndexKeys;
  readonly secrets: Secrets;
  readonly index: MailIndex;
}

export type Access = Open | { readonly state: Closed; readonly keys: IndexKeys } | { readonly state: "off" };

let current: Promise<Access> | undefined;

/** Lets go of the keys and of all that was decrypted. The next use opens the index again, if it can. */
export function close(): void {
  current = undefined;
}

async function open(): Promise<Access> {
  const keys = await storedKeys();
  if (!keys) return { state: "off" };
  const secrets = await unwrap(keys);
  if (typeof secrets === "string") return { state: secrets, keys };
  return { state: "open", keys, secrets, index: new MailIndex(await cipherOf(fromBase64(secrets.secret))) };
}

/** The lock's alarm can come late, so its deadline is checked at every use. */
export async function access(): Promise<Access> {
  if (!(await openUntil())) close();
  current ??= open().catch((error) => {
    close();
    throw error;
  });
  return current;
}

export async function requireOpen(): Promise<Open> {
  const now = await access();
  if (now.state === "open") return now;
  if (now.state === "off") throw new ExtensionError("bad-argument", t("Sealwax does not remember mail at present."));
  throw new ExtensionError(({ locked: "locked", card: "card-click", lost: "no-key" } as const)[now.state]);
}
