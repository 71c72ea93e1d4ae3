/** Encrypting and signing a file or a text. */
import { utf8 } from "../../../src/openpgp/bytes.ts";
import { type ByteStream, rechunk, toChunks } from "../../../src/openpgp/chunks.ts";
import type { UnlockedKey } from "../../../src/openpgp/key/unlocked-key.ts";
import { encrypt } from "../../../src/openpgp/message/encrypt.ts";
import { sign } from "../../../src/openpgp/message/sign.ts";
import { type FileTask, PIECE_BYTES } from "../../../src/protocol/requests/files.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { certificatesWith, requireKey } from "../../keyring/store.ts";
import { availableKeys } from "../../vault/available-keys.ts";
import type { Work } from "./jobs.ts";

async function signingKey(fingerprint: string): Promise<UnlockedKey> {
  const key = (await availableKeys({ interactive: true })).find((one) => one.fingerprint === fingerprint);
  return key ?? Promise.reject(new ExtensionError("locked", undefined, { keys: [fingerprint], password: false }));
}

/** The longest name that a literal packet holds. */
const MAX_NAME_BYTES = 255;

export async function* encryptFile(task: Extract<FileTask, { kind: "encrypt" }>, input: ByteStream): Work {
  const { name, password, signer, armor } = task;
  if (task.to.length === 0 && !password) throw new ExtensionError("nobody-chosen");
  const to = await Promise.all(task.to.map(async (fingerprint) => (await requireKey(fingerprint)).certificate));
  const views = await Promise.all(to.map((certificate) => certificate.at()));
  const output = await encrypt(input, {
    to,
    known: await certificatesWith(views.flatMap(({ designatedRevokers }) => designatedRevokers)),
    passwords: password ? [password] : [],
    signWith: signer ? [await signingKey(signer)] : [],
    filename: name && utf8(name).length <= MAX_NAME_BYTES ? name : undefined,
    armor,
  });
  yield* rechunk(toChunks(output), PIECE_BYTES);
  return { name: `${name ?? "message"}.${armor ? "asc" : "gpg"}` };
}

export async function* signFile({ name, signer, armor }: Extract<FileTask, { kind: "sign" }>, input: ByteStream): Work {
  const mode = name === undefined ? "cleartext" : "detached";
  yield* rechunk(toChunks(await sign(input, { signWith: [await signingKey(signer)], mode, armor })), PIECE_BYTES);
  return { name: `${name ?? "message"}.${armor ? "asc" : "sig"}` };
}
