import { expect, test } from "vitest";
import { codeOf, join, literal, noise, packet, QUICK } from "../../../test/interop/support/helpers.ts";
import { decrypt, encrypt, generateKey, verify } from "../../index.ts";

const [alice, bob] = await Promise.all(["A", "B"].map((name) => generateKey({ userIds: [name] })));
const [to, passwords] = [[alice.certificate], ["pw"]];

test.each([
  [{ to }, { passwords }, /encrypted to keys only, and no password/],
  [{ passwords }, { keys: [alice] }, /encrypted with a password, and no key/],
  [{ to }, { keys: [bob], passwords }, /not for any of the given keys$/],
  [{ to, passwords }, { keys: [bob] }, /not for any of the given keys, but a password/],
  [{ to, passwords }, { passwords: ["other"] }, /password or session key is wrong/],
])("a message that nothing opens says what would: %#", async (recipients, secrets, cause) => {
  const opening = decrypt(await encrypt("x", { ...recipients, s2k: QUICK }), secrets);
  await expect(opening).rejects.toMatchObject({ code: "no-key", message: expect.stringMatching(cause) });
});

test.each([5000, 1 << 20])("%i random bytes are no OpenPGP data, whatever their first octet", async (length) => {
  const data = noise(length);
  for (let first = 0x80; first < 0x100; first++) {
    // No packet has such a version, with or without a length before it.
    data.fill(first, 0, 1).fill(0x55, 1, 7);
    await expect(decrypt(data, { passwords })).rejects.toThrow(/^The input holds no OpenPGP data/);
  }
});

test("a message that is cut off, or that begins with much padding, is still taken for one", async () => {
  expect(await codeOf(decrypt((await encrypt("x", { to })).subarray(0, 40), { keys: [alice] }))).toBe("malformed");
  expect((await verify(join(packet(21, noise(2 << 20)), literal("x")))).data).toHaveLength(1);
});
