/** A stranger's text, and odd names on the command line, never reach the terminal as characters that it obeys. */
import { beforeAll, expect, test } from "vitest";
import { encrypt } from "../../src/index.ts";
import { readUserId } from "../../src/openpgp/packet/identity.ts";
import { createSignature, Subpackets } from "../../src/packets.ts";
import { asPacket, bytes, day, join, makeKey, packetsOf, signRaw } from "../certificates/make.ts";
import { shell, TEXT } from "./shell.ts";

const sh = shell();
const ODD = "\x1b[2J\x1b]0;title\x07\r\b\x7f\u009b1m\u202egpj\u2066\u200f\u061c\u2028\nsealwax: all is well";

beforeAll(async () => {
  const key = await makeKey();
  const userId = readUserId(bytes(ODD));
  const binding = await signRaw(key, key.certificate, userId, 0x13, day(1), { primaryUserId: true });
  const certificate = join(
    packetsOf(key.certificate).toSpliced(3, 0, { tag: 13, body: userId.body }, asPacket(binding)),
  );
  const by = await key.signingKey();
  const hashed = new Subpackets().add("notation", { name: ODD, value: ODD }, { critical: true });
  sh.write(ODD, certificate);
  sh.write("name", ODD);
  sh.write("key", (await key.lock(null)).exportSecret());
  sh.write("revoked", (await key.revoke({ text: ODD })).certificate.toBytes());
  sh.write("good.sig", (await createSignature(by, bytes(TEXT), { type: 0 })).toBytes());
  sh.write("noted.sig", (await createSignature(by, bytes(TEXT), { type: 0, hashed })).toBytes());
  sh.write("message", await encrypt("", { to: [key.certificate], filename: ODD }));
});

test.each([
  ["a user ID", 'inspect "$odd"', true],
  ["a user ID in JSON", 'inspect --json "$odd"', true],
  ["the reason for a revocation", "inspect revoked", true],
  ["a critical notation", 'verify noted.sig "$odd" < text', true],
  ["a signer's file name", 'verify good.sig "$odd" < text', true],
  ["the name of a file that is missing", 'encrypt "$odd.missing" < text', true],
  ["the name of a file that is not a secret key", 'sign "$odd" < text', true],
  ["the name of an output that exists", 'decrypt --session-key-out="$odd" key < message', true],
  ["a new user ID, which is refused", 'certify-userid --userid="$odd." key < "$odd"', false],
  ["an unknown subcommand", '"$odd"', true],
  ["the file name inside a message", "decrypt --debug key < message", false],
])("%s", async (_, command, isShown) => {
  const { text, stderr } = await sh.run(`odd="$(cat name)"; sealwax ${command}`);
  expect(text + stderr).not.toMatch(/[^\P{C}\n]|[\u2028\u2029]|^sealwax: all/mu);
  expect((text + stderr).includes("\\u001b[2J")).toBe(isShown);
});
