import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SealwaxError } from "../../errors.ts";
import { BitWriter } from "./bit-writer.ts";
import { sortRotations } from "./burrows-wheeler.ts";
import { bzip2Decode } from "./decode.ts";
import { bzip2Encode } from "./encode.ts";
import { codeLengths } from "./huffman.ts";

const MIB = 1 << 20;

const bzip2 = (option: string, input: Uint8Array) => execFileSync("bzip2", [option], { input, maxBuffer: 64 * MIB });
const noise = (length: number) => createHash("shake128", { outputLength: length }).digest();
const failure = (code: string, cause: string) => ({ code, message: expect.stringContaining(cause) });

async function* chunks(data: Uint8Array, sizes = [data.length]): AsyncGenerator<Uint8Array> {
  for (let at = 0, i = 0; at < data.length; i++) {
    const size = sizes[i % sizes.length];
    yield data.subarray(at, at + size);
    at += size;
  }
}

async function collect(source: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  for await (const part of source) parts.push(part);
  expect(parts.every((part) => part.length > 0 && part.length <= MIB)).toBe(true);
  expect(new Set(parts.map((part) => part.buffer)).size).toBe(parts.length);
  return Buffer.concat(parts);
}

const decode = (data: Uint8Array, sizes?: number[]) => collect(bzip2Decode(chunks(data, sizes)));
const encode = (data: Uint8Array, level: number, sizes?: number[]) => collect(bzip2Encode(chunks(data, sizes), level));

function prose(words: number): Buffer {
  const vocabulary = "the a key seal of wax letter is signed by and to her message opens never".split(" ");
  return Buffer.from(Array.from(noise(words), (octet) => vocabulary[(octet >>> 4) & octet]).join(" "));
}

/** Repeats itself at every scale, and so drives the suffix sort to its deepest recursion. */
function fibonacciWord(length: number): Buffer {
  let [shorter, longer] = ["a", "ab"];
  while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
  return Buffer.from(longer.slice(0, length));
}

describe.each([
  { name: "no data", level: 9, data: Buffer.alloc(0) },
  { name: "one octet", level: 9, data: Buffer.from("x") },
  {
    name: "runs of every length",
    level: 2,
    data: Buffer.concat(Array.from({ length: 600 }, (_, i) => Buffer.alloc(i, i))),
  },
  { name: "a run that fills a block", level: 1, data: Buffer.alloc(6 * MIB, 251) },
  { name: "runs of four at the ends of blocks", level: 1, data: Buffer.alloc(250_000, "aaaabbbbc") },
  { name: "periodic data", level: 3, data: Buffer.alloc(250_000, "ab") },
  { name: "nearly periodic data", level: 3, data: fibonacciWord(250_000) },
  { name: "random data in a full block", level: 9, data: noise(950_000) },
  { name: "text in several blocks", level: 1, data: prose(90_000) },
])("$name", ({ level, data }) => {
  test("from bzip2 decodes", async () => {
    expect((await decode(bzip2(`-${level}`, data))).equals(data)).toBe(true);
  });

  test("encodes to what bzip2 decodes, and about as small as it would", async () => {
    const encoded = await encode(data, level);
    expect(bzip2("-d", encoded).equals(data)).toBe(true);
    expect(encoded.length).toBeLessThan(1.03 * bzip2(`-${level}`, data).length + 16);
  });
});

describe("properties", () => {
  const run = fc.tuple(fc.oneof(fc.nat(3), fc.nat(255)), fc.oneof(fc.nat(6), fc.nat(600)));
  const data = fc
    .array(run, { maxLength: 400, size: "max" })
    .map((runs) => Buffer.concat(runs.map(([octet, length]) => Buffer.alloc(length, octet))));
  const sizes = fc.array(fc.oneof(fc.nat(3), fc.nat(2000))).map((list) => [...list, 1]);

  test("any chunking gives the same result, and leaves the input as it was", async () => {
    const holds = fc.asyncProperty(data, sizes, async (plain, cuts) => {
      const input = Buffer.from(plain);
      const encoded = await encode(plain, 1);
      const chunked = await encode(input, 1, cuts);
      expect((await decode(chunked, cuts)).equals(plain)).toBe(true);
      expect(chunked.equals(encoded)).toBe(true);
      expect(input.equals(plain)).toBe(true);
    });
    await fc.assert(holds, { seed: 1, numRuns: 60 });
  });

  test("a changed or removed octet gives the same data or a SealwaxError", async () => {
    const samples = [prose(30), prose(1500), noise(300)].map((plain) => ({ plain, encoded: bzip2("-1", plain) }));
    const place = fc.oneof(fc.nat(80), fc.nat());
    const holds = fc.asyncProperty(
      fc.constantFrom(...samples),
      place,
      fc.option(fc.integer({ min: 1, max: 255 })),
      async ({ plain, encoded }, index, mask) => {
        const at = index % encoded.length;
        const replacement = Uint8Array.from(mask === null ? [] : [encoded[at] ^ mask]);
        const damaged = Buffer.concat([encoded.subarray(0, at), replacement, encoded.subarray(at + 1)]);
        const result = await decode(damaged).catch((error: unknown) => error);
        expect(result instanceof SealwaxError || (result instanceof Buffer && result.equals(plain))).toBe(true);
      },
    );
    await fc.assert(holds, { seed: 1, numRuns: 1500 });
  });

  test("rotations sort as they do when compared one by one", () => {
    const unit = fc.uint8Array({ minLength: 1, maxLength: 40, max: 2, size: "max" });
    const holds = fc.property(unit, fc.integer({ min: 1, max: 3 }), (octets, repeats) => {
      const block = Buffer.alloc(octets.length * repeats, octets);
      const rows = Array.from(block, (_, i) => Buffer.concat([block.subarray(i), block.subarray(0, i)])).sort(
        Buffer.compare,
      );
      const { lastColumn, origin } = sortRotations(block);
      expect([...lastColumn]).toEqual(rows.map((row) => row.at(-1)));
      expect(rows[origin]).toEqual(block);
    });
    fc.assert(holds, { seed: 1, numRuns: 300 });
  });
});

describe("the encoder", () => {
  test.each([0, 10, 1.5, Number.NaN])("refuses level %d", async (level) => {
    await expect(encode(noise(1), level)).rejects.toMatchObject(failure("bad-argument", "level"));
  });

  test("keeps a code complete and within 20 bits when the frequencies call for more", () => {
    const lengths = codeLengths(Int32Array.from({ length: 26 }, (_, i) => 2 ** i));
    expect(Math.max(...lengths)).toBeLessThanOrEqual(20);
    expect(lengths.reduce((sum, length) => sum + 2 ** -length, 0)).toBe(1);
  });
});

describe("the decoder", () => {
  const hello = bzip2("-9", Buffer.from("hello"));

  test("joins concatenated streams", async () => {
    const streams = Buffer.concat([hello, bzip2("-5", Buffer.alloc(0)), bzip2("-1", Buffer.from(" again"))]);
    expect(String(await decode(streams, [1]))).toBe("hello again");
  });

  test.each(["\0", "trailing text", "BZh0", "BZip"])("ignores a trailing %j", async (trailer) => {
    expect(String(await decode(Buffer.concat([hello, Buffer.from(trailer)])))).toBe("hello");
  });

  test("reports a cut anywhere but between streams", async () => {
    const encoded = Buffer.concat([hello, bzip2("-1", prose(300))]);
    for (let length = 0; length < encoded.length; length++) {
      if (length === hello.length) continue;
      await expect(decode(encoded.subarray(0, length))).rejects.toMatchObject(failure("malformed", "cut short"));
    }
  });

  test("passes on an error that the source raises after trailing octets", async () => {
    const error = new SealwaxError("tampered", "the last check failed");
    async function* source() {
      yield* [hello, new Uint8Array(MIB)];
      throw error;
    }
    await expect(collect(bzip2Decode(source()))).rejects.toBe(error);
  });

  test("lets the caller stop an endless bomb, and then releases the source", async () => {
    const bomb = bzip2("-1", Buffer.alloc(4 * MIB));
    let released = false;
    async function* source() {
      try {
        for (;;) yield bomb;
      } finally {
        released = true;
      }
    }
    let total = 0;
    for await (const chunk of bzip2Decode(source())) {
      total += chunk.length;
      if (total > 5 * MIB) break;
    }
    expect(total).toBeLessThanOrEqual(6 * MIB);
    expect(released).toBe(true);
  });

  test("releases nothing of a block whose CRC is wrong", async () => {
    const damaged = bzip2("-9", Buffer.alloc(2 * MIB));
    damaged[10] ^= 1;
    await expect(bzip2Decode(chunks(damaged)).next()).rejects.toMatchObject(
      failure("malformed", "CRC of a BZip2 block"),
    );
  });

  describe("field by field", () => {
    const binary = (value: number, width: number) => value.toString(2).padStart(width, "0");
    const crc = binary(bzip2("-1", Buffer.from("a")).readUInt32BE(10), 32);
    /** A stream of the one octet "a". Its symbols are the two run digits and the end, with two bits each. */
    const valid = {
      header: binary(0x425a6831, 32),
      mark: binary(0x314159265359, 48),
      blockCrc: crc,
      randomised: "0",
      origin: binary(0, 24),
      used: binary(0x0200_4000, 32),
      codeCount: "010",
      selectors: `${binary(1, 15)} 0`,
      firstCode: "00010 0 0 0",
      secondCode: "00010 0 0 0",
      symbols: "00 10",
      endMark: binary(0x177245385090, 48),
      streamCrc: crc,
    };

    function stream(changes: Partial<typeof valid>): Buffer {
      const bits = new BitWriter();
      for (const bit of Object.values({ ...valid, ...changes })
        .join("")
        .replaceAll(" ", ""))
        bits.write(1, Number(bit));
      bits.padToOctet();
      return Buffer.concat(bits.take());
    }

    test.each([
      ["an incomplete code", {}],
      ["an impossible code that is never selected", { secondCode: "00001 0 0 0" }],
      ["spare selectors", { selectors: binary(32767, 15) + "0".repeat(32767) }],
      ["a length reached by a long detour", { firstCode: `00010 ${"10 11".repeat(5000)} 0 0 0` }],
      ["code words of 20 bits", { firstCode: "10100 0 0 0", symbols: binary(0, 20) + binary(2, 20) }],
    ])("accepts %s, as bzip2 does", async (_, changes) => {
      expect(String(bzip2("-d", stream(changes)))).toBe("a");
      expect(String(await decode(stream(changes), [7]))).toBe("a");
    });

    test.each([
      ["BZip2 header", { header: binary(0x425a6830, 32) }],
      ["wrong mark", { mark: binary(1, 48) }],
      ["origin", { origin: binary(1, 24) }],
      ["no octet values", { used: binary(0, 16) }],
      ["Huffman codes, not 1", { codeCount: "001" }],
      ["Huffman codes, not 7", { codeCount: "111" }],
      ["code that it lacks", { selectors: `${binary(1, 15)} 110` }],
      ["out of selectors", { selectors: binary(0, 15) }],
      ["length of 0", { firstCode: "00001 11" }],
      ["length of 21", { firstCode: "10100 10" }],
      ["more code words", { firstCode: "00001 0 0 0" }],
      ["stands for no symbol", { symbols: "11" }],
      ["larger than", { symbols: `${"01".repeat(40)} 10` }],
      ["CRC of a BZip2 stream", { streamCrc: binary(0, 32) }],
    ])("names the fault: %s", async (cause, changes) => {
      await expect(decode(stream(changes))).rejects.toMatchObject(failure("malformed", cause));
    });

    test("does not support randomised blocks", async () => {
      await expect(decode(stream({ randomised: "1" }))).rejects.toMatchObject(failure("unsupported", "randomised"));
    });
  });
});
