import { constants, deflateRawSync, deflateSync, inflateRawSync, inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import {
  bytes,
  codeOf,
  flipped,
  join,
  noise,
  packet,
  packetsOf,
  QUICK,
  readAll,
  same,
  streamOf,
} from "../../../test/interop/support/helpers.ts";
import { decrypt } from "../../index.ts";
import { armorStream, compressStream, decompressStream, encryptStream, literalStream } from "../../packets.ts";
import { ChunkReader, collect, toChunks } from "../chunks.ts";
import { inflateRaw } from "./inflate.ts";

const DATA = join(
  noise(40_000),
  "some words ".repeat(9000),
  noise(40_000).map((octet) => octet & 15),
);
const through = (data, transform) => readAll(streamOf(data).pipeThrough(transform));
const expand = (algorithm, stream) => through(packet(8, [algorithm], stream), decompressStream());

test.each([
  ["zip", 1, inflateRawSync],
  ["zlib", 2, inflateSync],
])("zlib reads what %s writes, and a higher level is smaller", async (algorithm, id, inflate) => {
  const written = await Promise.all([1, 9].map((level) => through(DATA, compressStream({ algorithm, level }))));
  for (const [{ tag, body }] of written.map(packetsOf))
    expect([tag, body[0], same(inflate(body.subarray(1)), DATA)]).toEqual([8, id, true]);
  expect(written[1].length).toBeLessThan(written[0].length);
});

test.each([{ level: 0 }, { level: 9 }, { strategy: constants.Z_FIXED }, { windowBits: 13 }])(
  "what zlib writes with %j is read",
  async (options) => {
    expect(same(await expand(1, deflateRawSync(DATA, options)), DATA)).toBe(true);
    expect(same(await expand(2, deflateSync(DATA, options)), DATA)).toBe(true);
  },
);

test.each([0, 6])("a stream of level %i that is cut anywhere is malformed", async (level) => {
  const text = bytes("to be or not to be");
  const inTwoBlocks = join(
    deflateRawSync(text, { level, finishFlush: constants.Z_SYNC_FLUSH }),
    deflateRawSync(text, { level }),
  );
  for (const [algorithm, stream] of [
    [1, inTwoBlocks],
    [2, deflateSync(text, { level })],
  ]) {
    for (let cut = 0; cut < stream.length; cut++)
      expect(await codeOf(expand(algorithm, stream.subarray(0, cut)))).toBe("malformed");
  }
});

test("a block can refer to the stored blocks before it", async () => {
  const data = join(noise(200_000), noise(200_000).subarray(-32_000), "and the end");
  const stream = deflateSync(data);
  expect([stream[2] & 7, stream.length < 205_000]).toEqual([0, true]);
  expect(same(await expand(2, stream), data)).toBe(true);
  expect(await codeOf(expand(2, stream.subarray(0, 100_000)))).toBe("malformed");
});

test("the ZLIB checksum holds for the largest octets, at any length", async () => {
  for (const length of [0, 1, 63, 64, 65, 2049, 300_001]) {
    const data = new Uint8Array(length).fill(255);
    expect(same(await expand(2, deflateSync(data)), data)).toBe(true);
  }
});

test("a wrong ZLIB checksum or header is malformed, and an unknown algorithm unsupported", async () => {
  const stream = new Uint8Array(deflateSync(DATA));
  for (const at of [0, 1, -1]) expect(await codeOf(expand(2, flipped(stream, at)))).toBe("malformed");
  expect(await codeOf(expand(4, stream))).toBe("unsupported");
});

test("inflating stops at the end of its stream, whichever bit that is", async () => {
  const after = noise(50_000);
  for (let length = 0; length < 16; length++) {
    const reader = new ChunkReader(toChunks(join(deflateRawSync(noise(length)), after)));
    expect(await collect(inflateRaw(reader))).toEqual(noise(length));
    expect(same(await collect(reader.rest()), after)).toBe(true);
  }
});

test.each(
  ["none", "zip", "zlib", "bzip2"].flatMap((algorithm) => [
    [algorithm, "partial", 0xc8],
    [algorithm, "indeterminate", 0xa3],
  ]),
)("literal, %s with %s lengths, encryption and armor compose", async (algorithm, lengths, firstOctet) => {
  const data = DATA.subarray(37_000, 45_000);
  const compressed = () =>
    streamOf(data, [999])
      .pipeThrough(literalStream({ filename: "a.txt" }))
      .pipeThrough(compressStream({ algorithm, lengths, partSize: 512 }));
  expect((await readAll(compressed()))[0]).toBe(firstOctet);
  const message = compressed()
    .pipeThrough(await encryptStream({ passwords: ["pw"], s2k: QUICK }))
    .pipeThrough(armorStream("MESSAGE"));
  const result = await decrypt(await readAll(message), { passwords: ["pw"] });
  expect([result.filename, same(result.data, data)]).toEqual(["a.txt", true]);
});

test.each([{ algorithm: "lzma" }, { algorithm: "zip", level: 10 }, { algorithm: "zip", level: 1.5 }])(
  "%j is refused at once",
  (options) => {
    expect(() => compressStream(options)).toThrow(/no compression/);
  },
);
