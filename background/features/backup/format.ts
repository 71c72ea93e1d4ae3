/** The file that holds everything. docs/architecture.md describes it, and every later version has to open it. */
import { readArmor } from "../../../src/openpgp/armor/read.ts";
import { armor } from "../../../src/openpgp/armor/write.ts";
import { decodeUtf8, utf8 } from "../../../src/openpgp/bytes.ts";
import { attempt, SealwaxError } from "../../../src/openpgp/errors.ts";
import { extensionLimits } from "../../../src/openpgp/limits.ts";
import { decrypt } from "../../../src/openpgp/message/decrypt.ts";
import { describeMessage } from "../../../src/openpgp/message/describe.ts";
import { encrypt } from "../../../src/openpgp/message/encrypt.ts";
import { splitPackets } from "../../../src/openpgp/packet/framing.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import type { Snapshot } from "../../keyring/store.ts";

const FORMAT = "sealwax-backup";
const VERSION = 1;

/** One entry in `keys` for each armored block after it, in their order. */
interface Header {
  readonly format: string;
  readonly version: number;
  readonly keys: readonly Pick<Snapshot["keys"][number], "added" | "claimed" | "assigned">[];
  readonly settings: Snapshot["settings"];
}

/**
 * At a key of a version that it does not know, GnuPG gives up, and loses the key before it too. It passes over indented
 * armor. Only GnuPG 2.4 makes keys of version 5, so whoever owns one has a GnuPG that reads it.
 */
function toBlock({ own, bytes }: Snapshot["keys"][number]): string {
  const block = armor(own ? "PRIVATE KEY BLOCK" : "PUBLIC KEY BLOCK", bytes);
  const version = attempt(() => splitPackets(bytes).next().value?.body[0]);
  return typeof version === "number" && version > (own ? 5 : 4) ? block.replace(/^(?=.)/gm, " ") : block;
}

/** The keys stand outside the JSON, so that `gpg --decrypt | gpg --import` gets them back without Sealwax. */
export function writeBackup({ keys, settings }: Snapshot, passphrase: string): Promise<string> {
  const times = keys.map(({ added, claimed, assigned }) => ({ added, claimed, assigned }));
  const header: Header = { format: FORMAT, version: VERSION, keys: times, settings };
  const blocks = keys.map(toBlock);
  return encrypt([`${JSON.stringify(header, undefined, 1)}\n`, ...blocks].join("\n"), {
    passwords: [passphrase],
    compression: "zlib",
    filename: `${FORMAT}.txt`,
    armor: { headers: [["Comment", "Sealwax backup"]] },
  });
}

async function open(file: Uint8Array, passphrase: string): Promise<Uint8Array> {
  try {
    const outside = await describeMessage(file);
    if (outside.kind !== "encrypted" || outside.passwords === 0) throw new ExtensionError("not-a-backup");
    return (await decrypt(file, { passwords: [passphrase], limits: extensionLimits })).data;
  } catch (error) {
    if (!(error instanceof SealwaxError) || error.code === "limit") throw error;
    // In the format that GnuPG reads, a changed byte and a wrong passphrase fail the same check.
    if (error.code === "no-key") throw new ExtensionError("backup-wrong-passphrase");
    throw new ExtensionError(error.code === "wrong-data" ? "not-a-backup" : "damaged-backup", error.message);
  }
}

const isAssigned = (value: Snapshot["keys"][number]["assigned"]): boolean =>
  value === undefined || (Array.isArray(value?.addresses) && value.addresses.every((one) => typeof one === "string"));

function parseHeader(text: string): Header {
  let header: Header | undefined;
  try {
    header = JSON.parse(text);
  } catch {
    throw new ExtensionError("not-a-backup");
  }
  if (header?.format !== FORMAT) throw new ExtensionError("not-a-backup");
  if (header.version > VERSION) throw new ExtensionError("newer-backup");
  const { keys, settings } = header;
  const hasTimes =
    Array.isArray(keys) && keys.every((key) => Number.isFinite(key?.added) && key.claimed && isAssigned(key.assigned));
  if (!hasTimes || settings?.constructor !== Object) throw new ExtensionError("damaged-backup");
  return header;
}

export async function readBackup(file: Uint8Array, passphrase: string): Promise<Snapshot> {
  const text = decodeUtf8(await open(file, passphrase)) ?? "";
  const [json] = text.split(/\r?\n\r?\n/, 1);
  const { keys: times, settings } = parseHeader(json);
  const blocks = readArmor(utf8(text.slice(json.length)), () => true);
  if (blocks.length !== times.length) throw new ExtensionError("damaged-backup");
  const keys = blocks.map((block, i): Snapshot["keys"][number] => {
    if (block instanceof SealwaxError) throw new ExtensionError("damaged-backup", block.message);
    const { added, claimed, assigned } = times[i];
    return {
      bytes: block.data,
      own: block.label === "PRIVATE KEY BLOCK" ? 1 : 0,
      added,
      claimed,
      ...(assigned && { assigned }),
    };
  });
  return { keys, settings };
}
