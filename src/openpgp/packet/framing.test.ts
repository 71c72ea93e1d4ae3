import { expect, test } from "vitest";
import { fromHex, hex, join, noise, packet, streamOf } from "../../../test/interop/support/helpers.ts";
import { collect, toChunks } from "../chunks.ts";
import { isPacketSequence, splitPackets, writeLength, writePackets } from "./framing.ts";
import { framePacket, PacketReader } from "./stream.ts";

test("lengths are written as in RFC 9580 section 4.2.3", () => {
  expect([100, 1723, 100_000, 191, 192, 8383, 8384].map((length) => hex(writeLength(length)))).toEqual([
    "64",
    "c5fb",
    "ff000186a0",
    "bf",
    "c000",
    "dfff",
    "ff000020c0",
  ]);
});

test("the partial lengths of RFC 9580 section 4.2.3 are read across any chunks", async () => {
  const data = noise(100_000);
  const part = (head, start, end) => join(fromHex(head), data.subarray(start, end));
  const framed = join(
    part("cbef", 0, 32768),
    part("e1", 32768, 32770),
    part("e0", 32770, 32771),
    part("f0", 32771, 98307),
    part("c5dd", 98307),
  );
  const packets = new PacketReader(toChunks(streamOf(framed, [1, 32769, 3, 2])));
  expect(hex(await collect((await packets.next()).body))).toBe(hex(data));
  expect(await packets.next()).toBeUndefined();
});

test.each([
  [2, 255, "88ff"],
  [2, 256, "890100"],
  [6, 65536, "9a00010000"],
  [17, 5, "d105"],
])("a legacy packet of type %i and length %i begins with %s", (tag, length, header) => {
  const written = writePackets([{ tag, body: noise(length) }], "legacy");
  const [read] = splitPackets(written);
  expect([read.tag, read.body.length, hex(read.header)]).toEqual([tag, length, header]);
});

test("only data packets may come in parts", () => {
  expect(() => [...splitPackets(join([0xc2, 0xe9], noise(512), [0]))]).toThrow(/partial length/);
});

test("parts are a power of two, and never below the 512 octets that the first must have", async () => {
  const framed = await collect(framePacket(8, toChunks(noise(1100)), { partSize: 1000 }));
  expect([framed[0], framed[1], framed[514], framed[1027], framed.length]).toEqual([0xc8, 0xe9, 0xe9, 76, 1104]);
  expect(() => framePacket(8, toChunks(""), { partSize: 511 })).toThrow(/511 bytes/);
});

test("noise does not pass for packets by claiming to run to the end", () => {
  const firstOctets = Array.from({ length: 16 }, (_, tag) => 0x83 | (tag << 2));
  for (const before of [[], packet(6, noise(20))]) {
    expect(firstOctets.filter((first) => isPacketSequence(join(before, [first, 0xee], noise(600))))).toEqual([]);
  }
  expect(isPacketSequence(join([0xa3, 1], noise(600)))).toBe(true);
});
