/** No program at hand makes version 3 keys. So one is laid out by RFC 4880 section 5.5.3, and GnuPG 1.4 locks and uses it. */
import { generateKeyPairSync } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { decrypt, SecretKey, verify } from "../../src/index.ts";
import { gnupg } from "../support/gnupg.ts";
import { codeOf, join, packet, QUICK, textOf } from "./support/helpers.ts";

const gpg = gnupg("gpg1");
const TEXT = "Mail from 1996\n";
const run = (args, options) => gpg.run(["--always-trust", "--allow-non-selfsigned-uid", ...args], options);
let locked: SecretKey;

function mpi(base64) {
  const value = Buffer.from(base64, "base64url");
  const bits = value.length * 8 - (Math.clz32(value[0]) - 24);
  return join([bits >> 8, bits & 255], value);
}

beforeAll(async () => {
  const { n, e, d, p, q, qi } = generateKeyPairSync("rsa", { modulusLength: 1024 }).privateKey.export({
    format: "jwk",
  });
  // OpenPGP's u is the inverse of its first prime, so the primes change places.
  const secret = join(...[d, q, p, qi].map(mpi));
  const sum = secret.reduce((total, octet) => total + octet, 0);
  const key = packet(5, [3, 0x31, 0, 0, 0, 0, 0, 1], mpi(n), mpi(e), [0], secret, [(sum >> 8) & 255, sum & 255]);
  await run(["--import"], { input: join(key, packet(13, "old")) });
  const edit = [
    "--s2k-cipher-algo",
    "IDEA",
    "--s2k-count",
    "65536",
    "--command-fd",
    "0",
    "--edit-key",
    "old",
    "passwd",
    "save",
  ];
  await run(edit, { passphrase: "pw" });
  [locked] = await SecretKey.parseAll((await run(["--export-secret-keys"])).stdout);
});
afterAll(() => gpg.close());

test("a version 3 key has the fingerprint and key ID that GnuPG 1.4 gives it", async () => {
  const { text } = await run(["--with-colons", "--fingerprint"]);
  const { version, fingerprint, keyId } = locked.certificate.primaryKey;
  expect(version).toBe(3);
  expect(text).toContain(`:${fingerprint}:`);
  expect(text).toContain(`:${keyId}:`);
});

test("a version 3 secret that GnuPG 1.4 locked opens its mail, and only with the passphrase", async () => {
  const { stdout } = await run(["--force-mdc", "--cipher-algo", "IDEA", "--encrypt", "-r", "old"], { input: TEXT });
  expect(await codeOf(locked.unlock("other"))).toBe("wrong-passphrase");
  const { data, weak } = await decrypt(stdout, { keys: [await locked.unlock("pw")] });
  expect([textOf(data), weak]).toEqual([TEXT, true]);
});

test("a version 3 signature by a version 3 key is correct", async () => {
  const { stdout } = await run(["--force-v3-sigs", "--digest-algo", "SHA256", "--sign"], {
    input: TEXT,
    passphrase: "pw",
  });
  const { signatures } = await verify(stdout, { signers: [locked.certificate] });
  expect(signatures).toMatchObject([{ correct: true, weak: true, signature: { version: 3 } }]);
});

test("a version 3 key takes a new passphrase, in a form that GnuPG 1.4 opens or under Argon2", async () => {
  const { stdout: message } = await run(["--force-mdc", "--encrypt", "-r", "old"], { input: TEXT });
  const relocked = await locked.withPassphrase("pw", "new", { s2k: QUICK });
  const other = gnupg("gpg1");
  try {
    await other.run(["--allow-non-selfsigned-uid", "--import"], { input: relocked.exportSecret() });
    expect((await other.run(["--decrypt"], { input: message, passphrase: "new" })).text).toBe(TEXT);
  } finally {
    await other.close();
  }
  const stored = await relocked.withPassphrase("new", "newer", { s2k: { type: "argon2", memoryExponent: 8 } });
  const [read] = await SecretKey.parseAll(stored.exportSecret());
  expect(textOf((await decrypt(message, { keys: [await read.unlock("newer")] })).data)).toBe(TEXT);
});
