import { type ArmorLabel, armor } from "../../openpgp/armor/write.ts";
import { concat, decodeOctets } from "../../openpgp/bytes.ts";
import { Tag } from "../../openpgp/ids.ts";
import { isDataPacket, isIgnorable, splitPackets } from "../../openpgp/packet/framing.ts";
import { dearmor } from "../../openpgp/packet/input.ts";
import type { Command } from "../command.ts";
import { Failure } from "../failure.ts";
import { print, readStdin } from "../io.ts";

interface Material {
  readonly data: Uint8Array;
  readonly label: ArmorLabel;
  readonly checksum: boolean;
}

function classify(input: Uint8Array): Material {
  const data = concat(dearmor(input).map((block) => block.data));
  const packets = [...splitPackets(data)].filter(({ tag }) => !isIgnorable(tag));
  const has = (...tags: number[]): boolean => packets.some(({ tag }) => tags.includes(tag));
  const hasOlder = (...tags: number[]): boolean => packets.some(({ tag, body }) => tags.includes(tag) && body[0] !== 6);
  const first = packets[0]?.tag;
  if (first === Tag.publicKey || first === Tag.secretKey) {
    const label = has(Tag.secretKey, Tag.secretSubkey) ? "PRIVATE KEY BLOCK" : "PUBLIC KEY BLOCK";
    return { data, label, checksum: hasOlder(Tag.publicKey, Tag.secretKey) };
  }
  if (packets.length > 0 && packets.every(({ tag }) => tag === Tag.signature))
    return { data, label: "SIGNATURE", checksum: hasOlder(Tag.signature) };
  if (!packets.some(({ tag }) => isDataPacket(tag)))
    throw new Failure("badData", "The input is neither a key, a signature nor a message");
  const isSeipd2 = packets.some(({ tag, body }) => tag === Tag.protectedData && body[0] === 2);
  return { data, label: "MESSAGE", checksum: has(Tag.signature) ? hasOlder(Tag.signature) : !isSeipd2 };
}

/** A cleartext message has no binary form, so both commands pass it on as it is. */
async function convert(to: (material: Material) => string | Uint8Array): Promise<void> {
  const input = await readStdin();
  const isCleartext = input[0] < 0x80 && /^-----BEGIN PGP SIGNED MESSAGE-----/m.test(decodeOctets(input));
  await print(isCleartext ? input : to(classify(input)));
}

export const armorCommand: Command = {
  summary: "Turn OpenPGP data into ASCII armor",
  options: { label: "auto" },
  async run(args) {
    args.choice("label", ["auto"]);
    await convert(({ label, data, checksum }) => armor(label, data, { checksum }));
  },
};

export const dearmorCommand: Command = {
  summary: "Turn ASCII armor into binary OpenPGP data",
  run: () => convert(({ data }) => data),
};
