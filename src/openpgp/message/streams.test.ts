import { beforeAll, describe, expect, test, vi } from "vitest";
import {
  codeOf,
  failure,
  flipped,
  join,
  noise,
  QUICK,
  readAll,
  same,
  streamOf,
} from "../../../test/interop/support/helpers.ts";
import { Cipher, decrypt, encrypt, generateKey, sign, UnlockedKey, verify } from "../../index.ts";
import { compressStream } from "../../packets.ts";

const CHUNK = 1 << 18;
const DATA = noise(5 * CHUNK);
const passwords = ["pw"];
const encrypted = {};
let key: UnlockedKey;

beforeAll(async () => {
  key = await generateKey({ userIds: ["A"] });
  for (const format of ["seipd1", "seipd2"]) encrypted[format] = await encrypt(DATA, { passwords, s2k: QUICK, format });
});

/** All that comes out before the failure, and the failure. */
async function released(message) {
  const parts = [];
  let signatures: Promise<unknown> | undefined;
  const read = async () => {
    const result = await decrypt(streamOf(message, [70_000]), { passwords });
    signatures = result.signatures;
    for await (const chunk of result.data) parts.push(chunk);
  };
  return { code: await codeOf(read()), data: join(...parts), signatures };
}

describe("nothing comes out before it is authenticated", () => {
  test.each([100, 3 * CHUNK + 1000, -1])("SEIPD v1 with a change at %i gives nothing at all", async (at) => {
    const { code, data } = await released(flipped(encrypted.seipd1, at));
    expect([code, data.length]).toEqual(["no-key", 0]);
  });

  test.each([
    ["a change in its first chunk", (message) => flipped(message, 1000), 0],
    ["a change in its third chunk", (message) => flipped(message, 2 * CHUNK + 1000), 2],
    ["a changed final tag", (message) => flipped(message, -1), 5],
  ])("SEIPD v2 with %s gives only the chunks before it", async (_, change, chunks) => {
    const { code, data, signatures } = await released(change(encrypted.seipd2));
    expect(code).toBe("tampered");
    expect(data.length).toBeLessThanOrEqual(chunks * CHUNK);
    expect(data.length).toBeGreaterThan((chunks - 1) * CHUNK);
    expect(same(data, DATA.subarray(0, data.length))).toBe(true);
    if (chunks > 0) expect(await codeOf(signatures)).toBe("tampered");
  });

  test("a stream that is cut ends in an error, not early", async () => {
    expect((await released(encrypted.seipd2.subarray(0, 4 * CHUNK + 500))).code).toBe("malformed");
  });
});

test("SEIPD v1 opens wherever its code falls against the pieces that it is read in, after a wrong key too", async () => {
  const sessionKeys = [{ cipher: Cipher.aes128, key: noise(16) }];
  for (let length = CHUNK - 56; length < CHUNK - 20; length += 5) {
    const message = await encrypt(DATA.subarray(0, length), { passwords, s2k: QUICK });
    expect(same((await decrypt(message, { passwords, sessionKeys })).data, DATA.subarray(0, length))).toBe(true);
  }
});

test.each(["seipd1", "seipd2"])(
  "%s in memory gives an array of its own, and leaves the message as it was",
  async (format) => {
    const message = encrypted[format].slice();
    const { data } = await decrypt(message, { passwords });
    expect([same(new Uint8Array(data.buffer), DATA), same(message, encrypted[format])]).toEqual([true, true]);
  },
);

test("a long string is not cut inside a character", async () => {
  const text = `x${"😀".repeat(CHUNK)}`;
  const { data } = await decrypt(await encrypt(text, { passwords, s2k: QUICK }), { passwords });
  expect(same(data, Buffer.from(text))).toBe(true);
});

describe("the input is let go", () => {
  /** Gives `data`, and then waits for ever. */
  function stalling(data) {
    const cancel = vi.fn();
    return { cancel, stream: new ReadableStream({ start: (controller) => controller.enqueue(data), cancel }) };
  }

  const writers = {
    encrypt: (stream) => encrypt(stream, { passwords, s2k: QUICK, armor: true, compression: "zip" }),
    "an inline signature": (stream) => sign(stream, { signWith: [key], mode: "inline" }),
    "a cleartext signature": (stream) => sign(stream, { signWith: [key], mode: "cleartext" }),
    "a transform": (stream) => stream.pipeThrough(compressStream({ algorithm: "zip" })),
  };
  test.each(Object.entries(writers))("when the output of %s is cancelled unread", async (_, write) => {
    const { cancel, stream } = stalling(new Uint8Array(10));
    await (await write(stream)).cancel();
    await vi.waitFor(() => expect(cancel).toHaveBeenCalledOnce(), { timeout: 60_000 });
  });

  test("when decrypted data is cancelled, and its signatures are then refused", async () => {
    const { cancel, stream } = stalling(encrypted.seipd2.subarray(0, -100));
    const { data, signatures } = await decrypt(stream, { passwords });
    await data.cancel();
    expect(cancel).toHaveBeenCalledOnce();
    expect((await failure(signatures)).message).toMatch(/not read to its end/);
  });

  test.each([
    ["a wrong password", (stream) => decrypt(stream, { passwords: ["other"] }), "no-key"],
    ["a message that is encrypted", (stream) => verify(stream), "wrong-data"],
    ["a signature that is none", (stream) => verify(stream, { signature: "none" }), "wrong-data"],
    [
      "data that is not text",
      async (stream) => readAll(await sign(stream, { signWith: [key], text: true })),
      "not-text",
    ],
  ])("when the work fails on %s", async (_, work, code) => {
    const { cancel, stream } = stalling(encrypted.seipd2);
    expect(await codeOf(work(stream))).toBe(code);
    expect(cancel).toHaveBeenCalledOnce();
  });

  test("and what had come so far is not signed", async () => {
    const signer = { sign: vi.fn() };
    const { stream } = stalling(DATA);
    const signature = await sign(stream, {
      signWith: [UnlockedKey.from(key.certificate, { [key.fingerprint]: { signer } })],
    });
    await vi.waitFor(() => expect(stream.locked).toBe(true), { timeout: 60_000 });
    await signature.cancel();
    expect(signer.sign).not.toHaveBeenCalled();
  });
});

test("an input's own error reaches the caller as it is", async () => {
  const error = new Error("disk");
  const broken = () => new ReadableStream({ pull: (controller) => controller.error(error) });
  expect(await failure(decrypt(broken(), { passwords }))).toBe(error);
  expect(await failure(readAll(await encrypt(broken(), { passwords, s2k: QUICK })))).toBe(error);
});

test("a stream that someone else reads is refused", async () => {
  const stream = streamOf(DATA);
  stream.getReader();
  expect(await codeOf(decrypt(stream, { passwords }))).toBe("bad-argument");
});
