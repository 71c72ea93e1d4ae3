/** The file that holds everything. docs/architecture.md describes it, and every later version has to open it. */
import { armorChunks } from "../../../src/openpgp/armor/write.ts";
import { decodeOctets, utf8 } from "../../../src/openpgp/bytes.ts";
import { BULK_SIZE, ChunkReader, type Chunks, toChunks, toStream } from "../../../src/openpgp/chunks.ts";
import { attempt, SealwaxError } from "../../../src/openpgp/errors.ts";
import { extensionLimits } from "../../../src/openpgp/limits.ts";
import { decrypt } from "../../../src/openpgp/message/decrypt.ts";
import { describeMessage } from "../../../src/openpgp/message/describe.ts";
import { encrypt } from "../../../src/openpgp/message/encrypt.ts";
import { splitPackets } from "../../../src/openpgp/packet/framing.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { cleanBlocks, nextLine } from "../../keyring/clean-armor.ts";
import type { Snapshot } from "../../keyring/store.ts";
import type { WholeDraft } from "../../mail/draft-store.ts";
import { giveWay } from "../../platform/long-jobs.ts";
import { type Header, parseHeader, toHeader } from "./header.ts";
import { type Progress, partOf } from "./progress.ts";

export interface Contents extends Snapshot {
  readonly drafts?: readonly WholeDraft[];
}

interface Block {
  readonly label: "PRIVATE KEY BLOCK" | "PUBLIC KEY BLOCK" | "MESSAGE";
  readonly data: Uint8Array;
  /** GnuPG passes over such armor. */
  readonly isIndented: boolean;
}

/**
 * At a key of a version that it does not know, GnuPG gives up, and loses the key before it too. Only GnuPG 2.4 makes
 * keys of version 5, so whoever owns one has a GnuPG that reads it.
 */
function keyBlock({ own, bytes }: Snapshot["keys"][number]): Block {
  const version = attempt(() => splitPackets(bytes).next().value?.body[0]);
  const isIndented = typeof version === "number" && version > (own ? 5 : 4);
  return { label: own ? "PRIVATE KEY BLOCK" : "PUBLIC KEY BLOCK", data: bytes, isIndented };
}

const draftBlocks = ({ record, files }: WholeDraft): Block[] =>
  [record.content, ...files.values()].map((data) => ({ label: "MESSAGE", data, isIndented: true }));

async function* plaintextOf(contents: Contents, progress: Progress): Chunks {
  yield utf8(`${JSON.stringify(toHeader(contents), undefined, 1)}\n`);
  const blocks = [...contents.keys.map(keyBlock), ...(contents.drafts ?? []).flatMap(draftBlocks)];
  const total = blocks.reduce((sum, { data }) => sum + data.length, 0);
  let done = 0;
  for (const { label, data, isIndented } of blocks) {
    yield utf8("\n");
    for await (const lines of armorChunks(label, toChunks(data))) {
      await giveWay();
      yield isIndented ? utf8(decodeOctets(lines).replace(/^(?=.)/gm, " ")) : lines;
    }
    done += data.length;
    progress(done / total);
  }
}

/** The keys stand outside the JSON, so that `gpg --decrypt | gpg --import` gets them back without Sealwax. */
export async function writeBackup(contents: Contents, passphrase: string, progress: Progress): Promise<Chunks> {
  const file = await encrypt(toStream(plaintextOf(contents, progress)), {
    passwords: [passphrase],
    compression: "zlib",
    filename: "sealwax-backup.txt",
    armor: { headers: [["Comment", "Sealwax backup"]] },
  });
  return toChunks(file);
}

async function* inTurns(file: Uint8Array, progress: Progress): Chunks {
  for (let offset = 0; offset < file.length; offset += BULK_SIZE) {
    await giveWay();
    progress(offset / file.length);
    yield file.subarray(offset, offset + BULK_SIZE);
  }
}

async function open(file: Uint8Array, passphrase: string, progress: Progress): Promise<ChunkReader> {
  const outside = await describeMessage(file);
  if (outside.kind !== "encrypted" || outside.passwords === 0) throw new ExtensionError("not-a-backup");
  // The files of drafts have no limit, and do not compress.
  const decompressedBytes = Math.max(extensionLimits.decompressedBytes, 2 * file.length);
  const options = { passwords: [passphrase], limits: { ...extensionLimits, decompressedBytes } };
  return new ChunkReader(toChunks((await decrypt(toStream(inTurns(file, progress)), options)).data));
}

async function readHeader(reader: ChunkReader): Promise<Header> {
  if (decodeOctets(await reader.peek(1)) !== "{") throw new ExtensionError("not-a-backup");
  const lines: string[] = [];
  for (let line = await nextLine(reader); line; line = await nextLine(reader)) {
    lines.push(line);
    await giveWay();
  }
  return parseHeader(lines.join("\n"));
}

async function readContents(reader: ChunkReader, progress: Progress): Promise<Contents> {
  const header = await readHeader(reader);
  const blocks = cleanBlocks(reader);
  const total = header.keys.length + header.drafts.reduce((sum, { files }) => sum + 1 + files.length, 0);
  let done = 0;
  async function next(kind: string): Promise<{ label: string; data: Uint8Array }> {
    const { value: block } = await blocks.next();
    if (!block?.label.endsWith(kind)) throw new ExtensionError("damaged-backup");
    progress(++done / total);
    return block;
  }
  const keys: Snapshot["keys"][number][] = [];
  for (const times of header.keys) {
    const { label, data } = await next("KEY BLOCK");
    keys.push({ ...times, bytes: data, own: label === "PRIVATE KEY BLOCK" ? 1 : 0 });
  }
  const drafts: WholeDraft[] = [];
  for (const { files: ids, ...facts } of header.drafts) {
    const record = { ...facts, content: (await next("MESSAGE")).data };
    const files = new Map<string, Uint8Array>();
    for (const id of ids) files.set(id, (await next("MESSAGE")).data);
    drafts.push({ record, files });
  }
  if (!(await blocks.next()).done) throw new ExtensionError("damaged-backup");
  return { keys, drafts, settings: header.settings };
}

export async function readBackup(file: Uint8Array, passphrase: string, progress: Progress): Promise<Contents> {
  try {
    return await readContents(await open(file, passphrase, partOf(progress, 0, 0.4)), partOf(progress, 0.4, 1));
  } catch (error) {
    if (!(error instanceof SealwaxError) || error.code === "limit") throw error;
    // In the format that GnuPG reads, a changed byte and a wrong passphrase fail the same check.
    if (error.code === "no-key") throw new ExtensionError("backup-wrong-passphrase");
    throw new ExtensionError(error.code === "wrong-data" ? "not-a-backup" : "damaged-backup", error.message);
  }
}
