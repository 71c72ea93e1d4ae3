/** Decrypting and verifying a file or a text. */
import { newPart, UNPROTECTED } from "../../../src/mail/collector.ts";
import { nameOfContent } from "../../../src/mail/file-name.ts";
import type { ProtectionState } from "../../../src/mail/part.ts";
import { normalizeEncoding } from "../../../src/openpgp/armor/encoding.ts";
import { streamArmor } from "../../../src/openpgp/armor/read.ts";
import { decodeOctets } from "../../../src/openpgp/bytes.ts";
import { type ByteStream, ChunkReader, collect, rechunk, toChunks, toStream } from "../../../src/openpgp/chunks.ts";
import { SealwaxError } from "../../../src/openpgp/errors.ts";
import { defaultLimits, extensionLimits } from "../../../src/openpgp/limits.ts";
import { decrypt } from "../../../src/openpgp/message/decrypt.ts";
import { describeMessage } from "../../../src/openpgp/message/describe.ts";
import { verify } from "../../../src/openpgp/message/verify.ts";
import type { PartStatus } from "../../../src/protocol/model/read.ts";
import { type FileTask, PIECE_BYTES } from "../../../src/protocol/requests/files.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { certificatesWith } from "../../keyring/store.ts";
import { decryptionFailure } from "../../mail/decrypt.ts";
import { describePart } from "../../mail/view-model.ts";
import { availableKeys } from "../../vault/available-keys.ts";
import { identify } from "./identify.ts";
import type { Work } from "./jobs.ts";

type OpenTask = Extract<FileTask, { kind: "open" }>;

const JUDGING = { signers: certificatesWith, limits: extensionLimits };

const statusOf = (cover: Partial<ProtectionState>): Promise<PartStatus> =>
  describePart(newPart(UNPROTECTED, cover), false);

/** `head` is the start of the input, which tells whom it is for before all of a large file has been read. */
async function* decryptFile({ name, password }: OpenTask, head: Uint8Array, input: ByteStream): Work {
  const keys = await availableKeys({ interactive: true });
  const failure = await decryptionFailure(head, keys);
  const description = await describeMessage(head);
  const { recipients = [], passwords = 0 } = description.kind === "encrypted" ? description : {};
  const hasPassword = !!password && passwords > 0;
  const hasKey = recipients.some(({ id }) => keys.some(({ certificate }) => !id || certificate.findKey(id)));
  if (!hasKey && !hasPassword) throw failure;
  const opened = await decrypt(input, {
    ...JUDGING,
    // The output is not held in memory, and the user can cancel.
    limits: { ...extensionLimits, decompressedBytes: defaultLimits.decompressedBytes },
    keys,
    passwords: hasPassword ? [...new Set([password, password.trim()])] : [],
  }).catch((error) => {
    if (!(error instanceof SealwaxError && error.code === "no-key")) throw error;
    throw hasPassword ? new ExtensionError("wrong-password") : failure;
  });
  yield* rechunk(toChunks(opened.data), PIECE_BYTES);
  const status = await statusOf({
    encrypted: true,
    weakCipher: opened.weak,
    unannouncedCipher: opened.unannouncedCipher,
    signatures: await opened.signatures,
  });
  return { name: nameOfContent(name, opened.filename), status };
}

async function* verifyMessage({ name }: OpenTask, input: ByteStream): Work {
  const { data, signatures } = await verify(input, JUDGING);
  const status = await statusOf({ signatures });
  if (signatures.some((verdict) => verdict.status === "bad")) return { status };
  yield* rechunk(toChunks(data), PIECE_BYTES);
  return { name: nameOfContent(name), status };
}

/** The message, and as much of its start as can be described. Only packets and undamaged armor are read as they arrive. */
async function startOf(
  reader: ChunkReader,
  mayHoldArmor: boolean,
): Promise<{ head: Uint8Array; message: ChunkReader }> {
  const head = await reader.peek(PIECE_BYTES);
  if (head.length < PIECE_BYTES || !mayHoldArmor) return { head, message: reader };
  const packets = await streamArmor(reader);
  if (packets) return startOf(new ChunkReader(packets), false);
  const whole = await collect(reader.rest());
  return { head: whole, message: new ChunkReader(toChunks(whole)) };
}

export async function* openFile(task: OpenTask, stream: ByteStream): Work {
  const source = toChunks(stream);
  const reader = new ChunkReader(source);
  const first = await reader.peek(PIECE_BYTES);
  const kind = await identify(first, task.name);
  if (kind === "signature") throw new ExtensionError("signature-alone");
  const text = kind === "packets" ? "" : decodeOctets(normalizeEncoding(first));
  if (kind === "mail" && !text.includes("-----BEGIN PGP MESSAGE")) throw new ExtensionError("saved-mail");
  const { head, message } = await startOf(reader, text.includes("-----BEGIN"));
  const isEncrypted = (await describeMessage(head)).kind === "encrypted";
  const input = toStream(message.rest(), source);
  return yield* isEncrypted ? decryptFile(task, head, input) : verifyMessage(task, input);
}

// biome-ignore lint/correctness/useYield: a check has a result and no output
export async function* verifyFile({ signature }: Extract<FileTask, { kind: "verify" }>, input: ByteStream): Work {
  return { status: await statusOf(await verify(input, { ...JUDGING, signature: fromBase64(signature) })) };
}
