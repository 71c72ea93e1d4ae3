import { createHash } from "node:crypto";
import { afterEach, expect, test, vi } from "vitest";
import { hex, noise } from "../../../test/interop/support/helpers.ts";
import { Hash } from "../ids.ts";
import { defaultLimits } from "../limits.ts";
import { deriver } from "./deriver.ts";
import { WasmHasher } from "./wasm/sha.ts";

const PASSPHRASE = noise(11);
/** The coded count 96 stands for 65,536 octets. */
const iterated = (hash, seed) => ({
  s2k: { type: "iterated", hash, salt: noise(8, seed), codedCount: 96 },
  length: 32,
});

/** RFC 9580 section 3.7.1.3, on OpenSSL's hashes. */
function byOpenSsl({ s2k, length }) {
  const data = Buffer.alloc(65536, Buffer.concat([s2k.salt, PASSPHRASE]));
  const name = s2k.hash === Hash.sha1 ? "sha1" : "sha256";
  const digests = [0, 1].map((zeros) => createHash(name).update(new Uint8Array(zeros)).update(data).digest("hex"));
  return digests.join("").slice(0, 2 * length);
}

afterEach(() => void vi.restoreAllMocks());

test("expected derivations run once, in one batch for each hash, whenever they are asked for", async () => {
  const batches = vi.spyOn(WasmHasher.prototype, "digestRepeated");
  const expected = [iterated(Hash.sha1, 1), iterated(Hash.sha256, 2), iterated(Hash.sha1, 3), iterated(Hash.sha1, 1)];
  const derive = deriver(PASSPHRASE, defaultLimits, expected);
  for (const one of expected) {
    await new Promise(setImmediate);
    expect(hex(await derive(one.s2k, one.length))).toBe(byOpenSsl(one));
  }
  // A key of 32 octets takes two digests of SHA-1.
  expect(batches.mock.calls.map(([batch]) => batch.length)).toEqual([4, 1]);
});

test("an unknown hash fails its own derivation and no other", async () => {
  const [unknown, known] = [iterated(99, 1), iterated(Hash.sha256, 2)];
  const derive = deriver(PASSPHRASE, defaultLimits, [unknown, known]);
  await expect(derive(unknown.s2k, 32)).rejects.toMatchObject({ code: "unsupported" });
  expect(hex(await derive(known.s2k, 32))).toBe(byOpenSsl(known));
});
