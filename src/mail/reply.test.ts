import * as openpgp from "openpgp";
import { expect, test } from "vitest";
import { encryptedPart, entity, mail, multipart, textPart } from "../../test/support/mime.ts";
import { Certificate, decrypt, SecretKey } from "../index.ts";
import { bodyOfBlock, bodyOfMail, quoted } from "./reply.ts";

const make = async (email) => (await openpgp.generateKey({ userIDs: { email }, format: "object" })).privateKey;
const [alice, bob, eve] = await Promise.all(["alice", "bob", "eve"].map((name) => make(`${name}@example.org`)));
const own = await (await SecretKey.parseAll(alice.armor()))[0].unlock();
const signers = (await Promise.all([bob, eve].map((key) => Certificate.parseAll(key.toPublic().armor())))).flat();
const keys = { signers, decrypt: (message) => decrypt(message, { keys: [own], signers }) };

const sealed = async (text, signingKeys, encryptionKeys = [alice]) =>
  openpgp.encrypt({ message: await openpgp.createMessage({ text }), encryptionKeys, signingKeys });
const bytes = (text) => new TextEncoder().encode(text);
const SECRET = await sealed("For Alice alone", bob);

test("a mail's one body is quoted, for its signer and for those whom it names inside", async () => {
  const fingerprint = bob.getFingerprint().toUpperCase();
  expect(await bodyOfBlock(`\n${SECRET}\n`, keys)).toMatchObject({ text: "For Alice alone", signers: [fingerprint] });
  const inner = entity(["Content-Type: text/plain", "Subject: Inside", "Cc: carol@example.org"], "Hello");
  const raw = mail(encryptedPart(await sealed(inner, bob)), { headers: ["Cc: eve@example.org"] });
  expect(await bodyOfMail(bytes(raw), keys)).toMatchObject({
    text: "Hello",
    subject: "Inside",
    recipients: { addresses: ["carol@example.org"] },
  });
});

test("being among those who can open a message does not count, since anyone can add themselves", async () => {
  expect(await bodyOfBlock(await sealed("Hello", undefined, [alice, eve]), keys)).toMatchObject({
    signers: [],
    recipients: { fingerprints: [], addresses: [] },
  });
});

test("a block beside other text, beside another block or behind quote marks is not a mail's body", async () => {
  for (const text of [`Please answer\n${SECRET}`, `${SECRET}\n${SECRET}`, quoted(SECRET)])
    expect(await bodyOfBlock(text, keys)).toBeUndefined();
  for (const part of [
    multipart("mixed", [textPart("Please answer"), encryptedPart(SECRET)]),
    multipart("alternative", [textPart(SECRET), textPart("Hi", "text/html")]),
  ])
    expect(await bodyOfMail(bytes(mail(part)), keys)).toBeUndefined();
});

test("a block nested in an encrypted mail stays encrypted, and the text around it is quoted", async () => {
  expect((await bodyOfBlock(await sealed(`Before\n${SECRET}\nAfter`, eve), keys)).text).toMatch(/^Before\s+After$/);
  const wrapped = mail(encryptedPart(await sealed(encryptedPart(SECRET), eve)));
  expect(await bodyOfMail(bytes(wrapped), keys)).toBeUndefined();
});

test("a signature around a stranger's ciphertext does not make its maker the signer", async () => {
  const { data } = await openpgp.unarmor(SECRET);
  const message = await openpgp.createMessage({ binary: data });
  const body = await bodyOfBlock(await openpgp.sign({ message, signingKeys: eve }), keys);
  expect(body?.signers ?? []).not.toContain(eve.getFingerprint().toUpperCase());
});

test("quoting adds one level of marks", () => {
  expect(quoted("a\n\n> b")).toBe("> a\n>\n>> b");
});
