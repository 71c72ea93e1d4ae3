/** A real gpg-agent hands its work to a simulated card. */
import { chmodSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readPrivateKey } from "openpgp";
import { afterAll, beforeAll, expect, test } from "vitest";
import { writeExpression } from "../../src/cli/gnupg/s-expression.ts";
import { gnupgWithPinentry } from "../support/agent.ts";
import { scratch } from "../support/process.ts";
import { shell, TEXT } from "./shell.ts";

const SERIAL = "D2760001240103040006000000010000";
const sh = shell();
const files = scratch();
const simulator = fileURLToPath(new URL("../support/scdaemon.js", import.meta.url));
const program = files.write(`#!/bin/sh\nexec '${process.execPath}' '${simulator}' '${files.path("card")}'\n`);
chmodSync(program, 0o755);
const gpg = gnupgWithPinentry(`scdaemon-program ${program}`);
const inHome = (script) => `export GNUPGHOME=${gpg.home.folder}\n${script}`;
const keys = {};
const insert = (card) => files.write(JSON.stringify({ serial: SERIAL, keys, ...card }), "card");

const encode = (bytes) => Buffer.from(bytes).toString("base64url");
const integer = (bytes) => BigInt(`0x${Buffer.from(bytes).toString("hex")}`);
const octets = (value) => Buffer.from(value.toString(16).padStart(256, "0"), "hex");

/** The key as a private JWK for the card, and as the public values that the agent keeps. */
function split({ publicParams: { n, e, Q }, privateParams: { d, p, q, u } }) {
  if (Q) return [{ kty: "EC", d: encode(d) }, ["ecc", ["curve", "NIST P-256"], ["q", Q]]];
  const [dp, dq] = [q, p].map((prime) => octets(integer(d) % (integer(prime) - 1n)));
  const values = Object.entries({ n, e, d, p: q, q: p, dp, dq, qi: u }).map(([name, value]) => [name, encode(value)]);
  return [{ kty: "RSA", ...Object.fromEntries(values) }, ["rsa", ["n", Uint8Array.of(0, ...n)], ["e", e]]];
}

let fingerprint: string;
beforeAll(async () => {
  insert({});
  fingerprint = await gpg.make("card", ["rsa2048", "rsa2048"], "");
  await gpg.run(["--quick-add-key", fingerprint, "nistp256", "encr"]);
  const secret = await readPrivateKey({ armoredKey: await gpg.exportSecret(fingerprint) });
  const grips = (await gpg.run(["--with-colons", "--with-keygrip", "-k"])).text.match(/(?<=^grp:+)\w+/gm);
  for (const [i, { keyPacket }] of secret.getKeys().entries()) {
    const [jwk, values] = split(keyPacket);
    keys[grips[i]] = jwk;
    const shadow = ["shadowed", "t1-v1", [Buffer.from(SERIAL, "hex"), `OPENPGP.${i + 1}`]];
    gpg.home.write(writeExpression(["shadowed-private-key", [...values, shadow]]), `private-keys-v1.d/${grips[i]}.key`);
  }
  sh.write("card.cert", await gpg.exportPublic(fingerprint));
  const [, ...subkeys] = await sh.fingerprints("card.cert");
  const mails = subkeys.map((id, i) => `gpg --trust-model always -r ${id}! --encrypt < text > mail${i}`);
  await sh.peer(["gpg --import card.cert", ...mails].join("\n"));
});
afterAll(() => gpg.close().finally(files.remove));

test("the card decrypts with RSA and ECDH, and signs", async () => {
  insert({});
  const script = "for i in 0 1; do sealwax decrypt --gnupg card.cert < mail$i; done";
  expect(await sh.ok(inHome(`${script}; sealwax sign --gnupg card.cert < text > text.sig`))).toBe(TEXT + TEXT);
  expect(await sh.peer("gpg --status-fd 1 --verify text.sig text")).toContain(`VALIDSIG ${fingerprint}`);
});

test.each([
  [97, /smart card with the key is not there/, { serial: undefined }],
  [67, /PIN or passphrase is wrong/, { error: "ERR 100663383 Bad PIN <SCD>" }],
  [67, /cancelled/, { error: "ERR 83886179 Operation cancelled <Pinentry>" }],
  [101, /PIN is blocked/, { error: "ERR 100663426 PIN blocked <SCD>" }],
  [101, /No PIN or touch came in time/, { error: "ERR 100663358 Timeout <SCD>" }],
])("exit code %i: %s", async (exit, cause, card) => {
  insert(card);
  await sh.fails(inHome("sealwax sign --gnupg card.cert < text"), exit, cause);
});
