import { readCleartext } from "../../openpgp/armor/cleartext.ts";
import { normalizeEncoding } from "../../openpgp/armor/encoding.ts";
import { type ArmorLabel, armor } from "../../openpgp/armor/write.ts";
import { concat } from "../../openpgp/bytes.ts";
import { Tag } from "../../openpgp/ids.ts";
import { isDataPacket, isIgnorable, isPacketSequence, splitPackets } from "../../openpgp/packet/framing.ts";
import { dearmor } from "../../openpgp/packet/input.ts";
import type { Command } from "../lib/command.ts";
import { Failure } from "../lib/failure.ts";
import { print, readStdin } from "../lib/io.ts";

const LABELS = {
  sig: "SIGNATURE",
  key: "PRIVATE KEY BLOCK",
  cert: "PUBLIC KEY BLOCK",
  message: "MESSAGE",
} as const satisfies Record<string, ArmorLabel>;

interface Material {
  readonly data: Uint8Array;
  readonly kind: keyof typeof LABELS;
  readonly checksum: boolean;
}

function classify(input: Uint8Array): Material {
  const data = concat(dearmor(input).map((block) => block.data));
  const packets = [...splitPackets(data)].filter(({ tag }) => !isIgnorable(tag));
  const has = (...tags: number[]): boolean => packets.some(({ tag }) => tags.includes(tag));
  const hasOlder = (...tags: number[]): boolean => packets.some(({ tag, body }) => tags.includes(tag) && body[0] !== 6);
  const messages = packets.filter(({ tag }) => isDataPacket(tag)).length;
  const hasKeys = has(Tag.publicKey, Tag.secretKey);
  if (messages + Number(hasKeys) > 1) {
    throw new Failure("badData", `The input holds ${hasKeys ? "both a key and a message" : "more than one message"}`);
  }
  const first = packets[0]?.tag;
  if (first === Tag.publicKey || first === Tag.secretKey) {
    const kind = has(Tag.secretKey, Tag.secretSubkey) ? "key" : "cert";
    return { data, kind, checksum: hasOlder(Tag.publicKey, Tag.secretKey) };
  }
  if (packets.length > 0 && packets.every(({ tag }) => tag === Tag.signature))
    return { data, kind: "sig", checksum: hasOlder(Tag.signature) };
  if (messages === 0) throw new Failure("badData", "The input is neither a key, a signature nor a message");
  const isSeipd2 = packets.some(({ tag, body }) => tag === Tag.protectedData && body[0] === 2);
  return { data, kind: "message", checksum: has(Tag.signature) ? hasOlder(Tag.signature) : !isSeipd2 };
}

/** A cleartext message has no binary form, so both commands pass it on as it is. */
async function convert(to: (material: Material) => string | Uint8Array): Promise<void> {
  const input = await readStdin();
  const cleartext = isPacketSequence(input) ? undefined : readCleartext(normalizeEncoding(input));
  if (cleartext && classify(cleartext.signatures).kind !== "sig")
    throw new Failure("badData", "The signed message has something else in the place of its signature");
  await print(cleartext ? input : to(classify(input)));
}

export const armorCommand: Command = {
  summary: "Turn OpenPGP data into ASCII armor",
  options: { label: "auto|sig|key|cert|message" },
  streams: "< BINARY > ARMOR",
  async run(args) {
    const label = args.choice("label", ["auto", "sig", "key", "cert", "message"]);
    await convert(({ kind, data, checksum }) => {
      if (kind === "key" && label !== "key" && label !== "auto")
        throw new Failure("badData", `The input holds a secret key, which --label=${label} would disguise`);
      return armor(LABELS[label === "auto" ? kind : label], data, { checksum });
    });
  },
};

export const dearmorCommand: Command = {
  summary: "Turn ASCII armor into binary OpenPGP data",
  streams: "< ARMOR > BINARY",
  run: () => convert(({ data }) => data),
};
