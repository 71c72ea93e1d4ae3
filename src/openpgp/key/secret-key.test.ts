import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bytes,
  day,
  holds,
  join,
  makeKey,
  on,
  QUICK,
  secretKeyOf,
  secretValues,
  signAt,
  split,
  verdictOf,
  WORK,
  withSigningSubkey,
} from "../../../test/certificates/make.ts";
import { Certificate, decrypt, encrypt, readKeys, SecretKey, UnlockedKey } from "../../index.ts";
import { checksum } from "../bytes.ts";
import { writePackets } from "../packet/framing.ts";

const key = await withSigningSubkey();
const values = await secretValues(key);
const clear = split((await key.lock(null)).exportSecret());
const reread = async (secretKey, options) => (await SecretKey.parseAll(secretKey.exportSecret(options)))[0];
const states = ({ secrets }) => secrets.map(({ state }) => state);
const failsWith = (promise, code) => expect(promise).rejects.toMatchObject({ code });

describe("a passphrase", () => {
  const [composed, decomposed] = ["gr\u00fcn", "gru\u0308n"];

  test.each([
    ["composed, typed decomposed", composed, decomposed],
    ["decomposed, typed composed", decomposed, composed],
    ["of bytes that are not UTF-8", bytes([0xff, 0, 0xfc]), bytes([0xff, 0, 0xfc])],
  ])("unlocks when %s", async (_, set, typed) => {
    const locked = await reread(await key.lock(set, QUICK));
    expect(await secretValues(await locked.unlock(typed))).toEqual(values);
    await failsWith(locked.unlock("grun"), "wrong-passphrase");
    await failsWith(locked.unlock(), "wrong-passphrase");
  });

  test("can be changed, with the chosen S2K, and removed", async () => {
    const s2k = { type: "argon2", memoryExponent: 8, passes: 1 };
    const changed = await reread(await (await key.lock("old", QUICK)).withPassphrase("old", "new", { s2k }));
    expect(changed.secrets.map((secret) => secret.s2k)).toEqual(["argon2", "argon2", "argon2"]);
    await failsWith(changed.unlock("old"), "wrong-passphrase");
    expect((await changed.withPassphrase("new", null)).exportSecret()).toEqual(join(clear));
  });

  test("is not left out by accident", async () => {
    for (const empty of ["", bytes(), undefined]) await failsWith(key.lock(empty), "bad-argument");
  });

  test("that opens only some secrets leaves the others as they are", async () => {
    const [a, b] = await Promise.all(
      ["a", "b"].map(async (word) => split((await key.lock(word, QUICK)).exportSecret())),
    );
    const mixed = await secretKeyOf(a.with(3, b[3]));
    const partly = await mixed.unlock("a");
    expect(partly.stillLocked).toEqual([key.certificate.subkeys[0].fingerprint]);
    expect(await secretValues(await (await partly.lock("c", QUICK)).unlock(["b", "c"]))).toEqual(values);
    await failsWith(mixed.withPassphrase("a", "c", QUICK), "wrong-passphrase");
  });

  test("is called wrong even beside a damaged copy of a secret", async () => {
    const damaged = await secretKeyOf([{ tag: 5, body: clear[0].body.with(-1, clear[0].body.at(-1) ^ 1) }]);
    const both = (await key.lock("right", QUICK)).merge(damaged);
    await failsWith(both.unlock("wrong"), "wrong-passphrase");
    expect(await secretValues(await both.unlock("right"))).toEqual(values);
  });
});

describe("a secret that the engine cannot use", () => {
  const secret = bytes([1, 0], Buffer.alloc(32, "secret"));
  const packet = (publicPart) => ({ tag: 7, body: bytes([4, 0, 0, 0, 1], publicPart, [0], secret, checksum(secret)) });

  test("on an unknown curve is locked with the rest, follows a new passphrase, and comes back whole", async () => {
    const packets = [...clear, packet([19, 3, 1, 2, 3, 0, 8, 0xff])];
    const locked = await reread(await (await secretKeyOf(packets)).withPassphrase([], "one", QUICK));
    expect(holds(locked.exportSecret(), secret)).toBe(false);
    const changed = await reread(await locked.withPassphrase("one", "two", QUICK));
    expect((await changed.withPassphrase("two", null)).exportSecret()).toEqual(join(packets));
  });

  test("of an unknown algorithm is kept out of the certificate, and not left open in a locked key", async () => {
    const packets = [...clear, packet([99, 1, 2, 3])];
    const secretKey = await secretKeyOf(packets);
    expect(secretKey.certificate.toBytes()).toEqual(key.certificate.toBytes());
    expect((await secretKey.withPassphrase([], null)).exportSecret()).toEqual(join(packets));
    await failsWith(secretKey.withPassphrase([], "word", QUICK), "unsupported");
  });

  test("because its public part was replaced gives no signer", async () => {
    const { body } = (await makeKey()).certificate.primaryKey;
    const [primary] = split((await key.lock("word", QUICK)).exportSecret());
    const swapped = await secretKeyOf([{ tag: 5, body: bytes(body, primary.body.subarray(body.length)) }]);
    await failsWith(swapped.unlock("word"), "malformed");
  });
});

describe("an export without the primary secret", () => {
  test("signs and decrypts, and cannot be edited", async () => {
    const daily = await reread(await key.lock("word", QUICK), { withoutPrimary: true });
    expect(states(daily)).toEqual(["stub", "locked", "locked"]);
    const unlocked = await daily.unlock("word");
    expect(await verdictOf(await signAt(unlocked, day(1)), [key.certificate])).toBe("valid");
    expect((await decrypt(await encrypt("x", { to: [key.certificate] }), { keys: [unlocked] })).data).toEqual(
      bytes("x"),
    );
    await failsWith(unlocked.addUserId(WORK), "cannot-certify");
    expect(states(await daily.withPassphrase("word", null))).toEqual(["stub", "unprotected", "unprotected"]);
  });

  test("lacks it even after someone has added the primary key as a subkey", async () => {
    const added = join([{ tag: 14, body: key.certificate.primaryKey.body }]);
    const secretKey = await key.merge(bytes(key.certificate.toBytes(), added)).lock(null);
    expect(holds(secretKey.exportSecret({ withoutPrimary: true }), values[0])).toBe(false);
  });
});

test("a secret key in the old framing comes back byte for byte", async () => {
  const file = writePackets([...clear, { tag: 60, body: bytes("private use") }], "legacy");
  expect((await SecretKey.parseAll(file))[0].exportSecret()).toEqual(file);
});

test("merging secret keys is commutative and idempotent, and no secret is lost, however it is stored", async () => {
  const outside = Object.fromEntries(key.certificate.keys.map(({ keyId }) => [keyId, {}]));
  const stubs = await UnlockedKey.from(key.certificate, outside).lock(null);
  const forms = [stubs, await key.lock(null), await key.lock("a", QUICK), await key.lock("b", QUICK)];
  const sources = [...forms.map((form) => split(form.exportSecret())), split(key.certificate.toBytes())];
  const places = [0, 3, 5];
  const choice = fc.tuple(fc.nat(3), fc.nat(4), fc.nat(4));
  const build = (chosen) => secretKeyOf(clear.map((packet, i) => sources[chosen[places.indexOf(i)]]?.[i] ?? packet));
  const property = fc.asyncProperty(choice, choice, async (x, y) => {
    const [a, b] = await Promise.all([build(x), build(y)]);
    const merged = a.merge(b);
    expect(b.merge(a).exportSecret()).toEqual(merged.exportSecret());
    expect(merged.merge(a).merge(key.certificate).exportSecret()).toEqual(merged.exportSecret());
    const present = values.filter((_, i) => [x[i], y[i]].some((form) => form >= 1 && form <= 3));
    const opened = (await (await reread(merged)).withPassphrase(["a", "b"], null)).exportSecret();
    expect(values.filter((secret) => holds(opened, secret))).toEqual(present);
  });
  await fc.assert(property, { seed: 9580, numRuns: 60 });
});

/** Every buffer that properties and getters lead to, whole, and not only the part that an array shows. */
function reachableBuffers(value, seen = new Set()) {
  if (typeof value !== "object" || value === null || seen.has(value)) return [];
  seen.add(value);
  if (ArrayBuffer.isView(value)) return [new Uint8Array(value.buffer)];
  const getters = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(value)))
    .filter(([name, { get }]) => get && name !== "__proto__")
    .map(([name]) => value[name]);
  const members = [...Object.values(value), ...getters, ...(value[Symbol.iterator] ? value : [])];
  return members.flatMap((member) => reachableBuffers(member, seen));
}

function textsOf(value) {
  const shown = inspect(value, { depth: 8, showHidden: true, maxArrayLength: null, maxStringLength: null });
  return [JSON.stringify(value).replace(/"\d+":/g, ""), shown.replace(/\s/g, ""), String(value)];
}

function spelledIn(text, secret) {
  const part = Buffer.from(secret.subarray(4, 20));
  return text.includes(part.join(",")) || text.toLowerCase().includes(part.toString("hex"));
}

test("the search for secrets finds them where they are", () => {
  const careless = { shown: bytes([1], values[0]).subarray(0, 1), whole: values[1] };
  expect(reachableBuffers(careless).some((buffer) => holds(buffer, values[0]))).toBe(true);
  expect(textsOf(careless).map((text) => spelledIn(text, values[1]))).toEqual([true, true, false]);
});

test("nothing public holds a secret: no export, no property, no JSON and no printout", async () => {
  const EDITS = {
    name: (one, n) => one.addUserId(`Name ${n}`, on(n)),
    subkey: (one, n) => one.addSubkey(on(n, { use: n % 2 ? "sign" : "encrypt" })),
    expiry: (one, n) => one.setExpiry(day(99), on(n)),
    revoke: (one, n) => one.revoke(on(n)),
    reread: async (one) => (await reread(await one.lock(null))).unlock(),
    merge: async (one) => one.merge((await one.lock(null)).exportSecret()),
  };
  const profiles = fc.constantFrom("compatible", "rfc9580", "rfc9580-448");
  const edits = fc.array(fc.constantFrom(...Object.keys(EDITS)), { maxLength: 4 });
  const property = fc.asyncProperty(profiles, edits, fc.boolean(), async (profile, names, armor) => {
    let unlocked = await makeKey({ profile });
    for (const [i, name] of names.entries()) unlocked = await EDITS[name](unlocked, i + 1);
    const file = (await unlocked.lock(null)).exportSecret({ armor });
    const [[certificate], contents] = [await Certificate.parseAll(file), await readKeys(file)];
    const certificates = [certificate, unlocked.certificate, contents.secretKeys[0].certificate];
    const exports = certificates.flatMap((one) => [
      one.toBytes({ keepLocal: true }),
      one.toBytes({ format: "legacy" }),
    ]);
    const armors = [certificate.armor(), await unlocked.revocationCertificate()];
    const decoded = armors.map((text) => bytes(Buffer.from(text.split("\n\n")[1], "base64")));
    const exposed = [unlocked, contents, await certificate.at(day(9)), unlocked.operationsOf(unlocked.fingerprint)];
    const [buffers, texts] = [reachableBuffers([exposed, exports, decoded]), exposed.flatMap(textsOf)];
    for (const secret of await secretValues(unlocked)) {
      expect(buffers.some((buffer) => holds(buffer, secret.subarray(4, 20)))).toBe(false);
      expect(texts.some((text) => spelledIn(text, secret))).toBe(false);
    }
  });
  await fc.assert(property, { seed: 9580, numRuns: 20 });
});
