/** Files with very many of one thing, at sizes where work that grows with the square would take minutes. */
import { expect, test } from "vitest";
import { readKeys } from "../../src/index.ts";
import { Subpackets } from "../../src/packets.ts";
import { ADA, asPacket, BEN, bytes, day, join, makeKey, packetsOf, signatureIn, signRaw, split } from "./make.ts";

const [ada, ben] = await Promise.all([makeKey(), makeKey({ userIds: [BEN] })]);
const packets = packetsOf(ada.certificate);
const [userId] = ada.certificate.userIds;
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i)).flat();

/** The packet with another number in four of its octets, by default the last. */
function numbered({ tag, body }, i, at = body.length - 4) {
  const changed = Buffer.from(body);
  changed.writeUInt32BE(i, at);
  return { tag, body: changed };
}

test("a key stays valid under 20,000 certifications, also when they come in as many copies of it", async () => {
  const certification = asPacket(await signRaw(ben, ada.certificate, userId, 0x10, day(1)));
  const copies = many(2000, (i) => [packets[0], packets[1], ...many(10, (j) => numbered(certification, 10 * i + j))]);
  const { certificates } = await readKeys(join([...packets, ...copies]));
  expect(certificates.map((certificate) => certificate.signaturesOn(userId).length)).toEqual([20_001]);
  expect((await certificates[0].at()).primaryUserId.value).toBe(ADA);
});

test("a revocation finds its key among thousands of both", async () => {
  const revocation = asPacket(await signRaw(ada, ada.certificate, undefined, 0x20, day(1)));
  const stray = asPacket(await signRaw(ben, ben.certificate, undefined, 0x20, day(1)));
  const file = [
    ...many(2000, (i) => numbered(stray, i)),
    revocation,
    ...many(2000, (i) => numbered(packets[0], i, 1)),
    ...packets,
  ];
  const { certificates, revocations } = await readKeys(join(file));
  expect([(await certificates.at(-1).at()).status, revocations.length]).toEqual(["revoked", 2000]);
});

test("thousands of copies of a signature, each with its own unhashed subpacket, become one", async () => {
  const copy = (i) =>
    signatureIn(packets[4]).withUnhashed(
      new Subpackets([{ type: 100 + (i >> 8), critical: false, body: bytes([i & 255]) }]),
    );
  const [certificate] = (await readKeys(join([...packets, ...many(2000, (i) => asPacket(copy(i)))]))).certificates;
  expect(certificate.signaturesOn(certificate.subkeys[0]).map(({ unhashed }) => unhashed.size)).toEqual([2000]);
});

test("a packet in a secret key that is made of the starts of secret keys is kept out of the certificate", async () => {
  const secret = split((await ada.lock(null)).exportSecret());
  const starts = { tag: 60, body: bytes(Buffer.alloc(300_000, Uint8Array.of(0xc5, 1, 4)), [0]) };
  const { secretKeys } = await readKeys(join([...secret, starts]));
  expect(secretKeys[0].certificate.toBytes()).toEqual(ada.certificate.toBytes());
});
