/**
 * The files in gnupg-2.4/ were made by GnuPG 2.4.7 with `--compliance=gnupg`, from throwaway keys under "pw". Only
 * the signature with a leading zero is ours, and GnuPG called it good.
 */
import { readFileSync } from "node:fs";
import * as openpgp from "openpgp";
import { expect, test } from "vitest";
import { decrypt, encrypt, SecretKey, verify } from "../../src/index.ts";
import { createSignature, Signature, Subpackets } from "../../src/packets.ts";
import { bytes, once, statuses, textOf } from "./support/helpers.ts";

const TEXT = "Made by GnuPG 2.4\nsecond line\n";
const file = (name) => readFileSync(new URL(`gnupg-2.4/${name}`, import.meta.url));
const keyIn = once(async (name) => (await SecretKey.parseAll(file(`${name}.key`)))[0].unlock("pw"));
/** Soon after the files were made, whatever this machine's clock says. */
const time = new Date("2027-01-01");

test.each(["v5-448", "v5-25519", "v4-with-v5-448"])("a signed packet 20 for the key %s opens", async (name) => {
  const key = await keyIn(name);
  const result = await decrypt(file(`${name}.pgp`), { keys: [key], signers: [key.certificate], time });
  expect([textOf(result.data), result.format, statuses(result)]).toEqual([TEXT, "packet20", ["valid"]]);
});

test("a packet 20 under a password opens", async () => {
  const { data, format } = await decrypt(file("password-ocb.pgp"), { passwords: ["pw"] });
  expect([textOf(data), format]).toEqual([TEXT, "packet20"]);
});

test("version 5 text signatures hold, whether cleartext, inline or detached", async () => {
  const options = { signers: [(await keyIn("v5-448")).certificate], time };
  const results = await Promise.all([
    verify(file("v5-448-cleartext.asc"), options),
    verify(file("v5-448-text.pgp"), options),
    verify(TEXT, { ...options, signature: file("v5-448-text.sig") }),
  ]);
  expect(results.flatMap(statuses)).toEqual(["valid", "valid", "valid"]);
});

test("a version 5 key whose primary secret is a stub decrypts with its subkey", async () => {
  const { data } = await decrypt(file("v5-448.pgp"), { keys: [await keyIn("v5-448-stub")] });
  expect(textOf(data)).toBe(TEXT);
});

test("an Ed448 signature keeps a leading zero, as in the one that GnuPG 2.4 accepted", async () => {
  const key = await keyIn("v5-448");
  const [accepted] = Signature.parseAll(file("v5-448-leading-zero.sig"));
  expect([accepted.value[2], accepted.value[61]]).toContain(0);
  const hashed = new Subpackets(accepted.hashed.raw("policyUri"));
  const made = await createSignature(await key.signingKey(time), bytes(TEXT), {
    type: 0,
    time: accepted.created,
    hashed,
  });
  expect(made.body).toEqual(accepted.body);
});

test("OpenPGP.js opens mail to a version 5 key, and its own mail to that key opens", async () => {
  const key = await keyIn("v5-25519");
  const config = { enableParsingV5Entities: true };
  const privateKey = await openpgp.readPrivateKey({ binaryKey: file("v5-25519.key"), config });
  const decryptionKeys = await openpgp.decryptKey({ privateKey, passphrase: "pw" });
  const ours = await openpgp.readMessage({ binaryMessage: await encrypt(TEXT, { to: [key.certificate], time }) });
  expect((await openpgp.decrypt({ message: ours, decryptionKeys, date: time, config })).data).toBe(TEXT);

  const message = await openpgp.createMessage({ binary: bytes(TEXT) });
  const theirs = await openpgp.encrypt({ message, encryptionKeys: privateKey.toPublic(), date: time, config });
  expect(textOf((await decrypt(theirs, { keys: [key] })).data)).toBe(TEXT);
});

test("a Curve25519 secret leaves its protection with the 255 bits that RFC 9580 gives it", async () => {
  const key = await keyIn("v5-25519");
  const exported = Buffer.from((await key.lock(null)).exportSecret());
  const { body } = key.certificate.subkeys[0];
  // After the public part come the usage octet, the count of parameters, and the secret's length in four octets.
  expect(exported.readUInt16BE(exported.indexOf(body) + body.length + 6)).toBe(255);
});
