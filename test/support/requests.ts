/** The worker's requests on keys, contacts and backups, as the manager makes them. The browser has to be mocked with worker.ts. */
import { backup } from "../../background/features/backup/handlers.ts";
import { contacts } from "../../background/features/contacts/handlers.ts";
import { ownKeys } from "../../background/features/own-keys/handlers.ts";

const HANDLERS = { ...backup, ...contacts, ...ownKeys };

/** A file that comes in pieces before the answer is given as its `text`. */
export async function request(name, input?, cancel = new AbortController().signal, hear = (_interim) => {}) {
  let text = "";
  const tell = (interim) => {
    text += interim.text ?? "";
    hear(interim);
  };
  const output = await HANDLERS[name](input, { cancel, signal: new AbortController().signal, tell });
  return text ? { ...output, text } : output;
}

export const asNamedFile = (content) => ({ name: "file.asc", data: Buffer.from(content).toString("base64") });

export const importFile = (content, more = {}) => request("import.run", { files: [asNamedFile(content)], ...more });

export const restore = (content, passphrase, more = {}) =>
  request("backup.restore", { file: asNamedFile(content), passphrase, ...more });

export const ownKey = async (fingerprint) =>
  (await request("overview")).keys.find((key) => key.fingerprint === fingerprint);

export const asCredential = (passphrase) => ({ kind: "passphrase", passphrase });
