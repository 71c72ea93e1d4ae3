/** Imports a key that a frame has offered. A page can cover a frame and steal a click, so whatever could do harm is confirmed in the manager. */
import { type NamedKeyFile, needsManager } from "../../src/protocol/model/keys.ts";
import { toBase64 } from "../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { planImport, runImport } from "../keyring/import.ts";
import { type SessionValue, sessionValue } from "../platform/session-storage.ts";
import { openManager } from "../platform/windows.ts";

const pendingImport = (id: string): SessionValue<NamedKeyFile> => sessionValue(`import ${id}`, "clear");

/** `address` is that of the Autocrypt header which the key is from. With `review`, harmless keys go to the manager too. */
export async function importOrReview(
  bytes: Uint8Array,
  address?: string,
  { name = "The mail", review = false } = {},
): Promise<"imported" | "review"> {
  if (!review && !needsManager(await planImport([{ name, bytes, address }]))) {
    await runImport([{ name, bytes, address }]);
    return "imported";
  }
  const id = crypto.randomUUID();
  await pendingImport(id).set({ name, data: toBase64(bytes), address });
  await openManager(`import=${id}`);
  return "review";
}

export async function takePendingImport(id: string): Promise<NamedKeyFile> {
  const file = await pendingImport(id).get();
  await pendingImport(id).remove();
  return file ?? Promise.reject(new ExtensionError("interrupted"));
}
