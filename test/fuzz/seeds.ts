/** What the inputs grow from: small keys, messages and mails, all made here by Sealwax itself. */
import { Aead, encrypt, Feature, sign } from "../../src/index.ts";
import { collect, toChunks } from "../../src/openpgp/chunks.ts";
import { fromInteger, invert } from "../../src/openpgp/crypto/public-key/integers.ts";
import { rsa } from "../../src/openpgp/crypto/public-key/rsa.ts";
import { compress } from "../../src/openpgp/message/compression.ts";
import { dearmor } from "../../src/packets.ts";
import { ADA, asPacket, BEN, bytes, day, join, makeKey, on, packetsOf, signRaw, WORK } from "../certificates/make.ts";
import { literal, QUICK } from "../interop/support/helpers.ts";
import { DAMAGE } from "../support/damage.ts";
import * as mime from "../support/mime.ts";

export const PASSWORD = "pw";
const TEXT = "Grüße\n- a dash \nFrom here\n";
const ARGON2 = { type: "argon2", passes: 1, parallelism: 1, memoryExponent: 3 };
const time = day(1);

export async function makeKeys() {
  return [await makeKey(), await makeKey({ profile: "rfc9580", userIds: [BEN] })];
}

/** RSA keys are made by WebCrypto, which takes no seed. Two Mersenne primes serve. */
async function rsaKey() {
  const [p, q, e] = [2n ** 521n - 1n, 2n ** 607n - 1n, 65537n];
  const [fields, secretFields] = [
    [p * q, e],
    [invert(e, (p - 1n) * (q - 1n)), p, q],
  ].map((numbers) => numbers.map((number) => fromInteger(number)));
  const operations = await rsa.load({ publicFields: fields, secretFields });
  return makeKey({ primaryKey: { algorithm: 1, fields, ...operations }, subkeys: [] });
}

/** One after the other, so that each draws the same random numbers on every run. */
async function inOrder(items, make) {
  const made = [];
  for (const item of items) made.push(await make(item));
  return made;
}

export async function certificateSeeds([ada, ben]) {
  const signing = await makeKey({ subkeys: [{ use: "sign" }], expires: day(9) });
  const renamed = await (await ada.addUserId(WORK, on(1))).revokeUserId(ADA, on(2));
  const revoker = { revocationKey: { algorithm: 27, fingerprint: ben.fingerprint, sensitive: true } };
  const notation = { notation: { name: "n@example.org", value: "v" } };
  const direct = await signRaw(ada, ada.certificate, undefined, 0x1f, time, { ...revoker, ...notation });
  const photo = { tag: 17, body: bytes([20, 1, 16, 0, 1, 1], new Uint8Array(12), [0xff, 0xd8, 0xff]) };
  const delegated = await ben.delegate(ada.certificate, { domain: "example.org", time });
  const protections = [
    [ada, null],
    [ben, null],
    [ada, PASSWORD, { s2k: QUICK }],
    [ben, PASSWORD, { s2k: ARGON2 }],
  ];
  const locked = await inOrder(protections, ([key, ...protection]) => key.lock(...protection));
  const key = ada.certificate.toBytes();
  const record = (type, ...rest) =>
    bytes([0, 0, (bytes(...rest).length + 8) >> 8, bytes(...rest).length + 8, type, 1, 0, 0], ...rest);
  return [
    ...[ada, ben, signing, renamed, await rsaKey()].map(({ certificate }) => certificate.toBytes()),
    join([...packetsOf(ada.certificate).toSpliced(1, 0, asPacket(direct)).slice(0, 4), photo]),
    delegated.toBytes(),
    bytes(dearmor(await ada.revocationCertificate({ reason: "retired", time }))[0].data, key),
    ...locked.map((one) => one.exportSecret()),
    locked[2].exportSecret({ withoutPrimary: true }),
    bytes(record(1, "KBXf"), record(2, [0, 0, 0, 16, 0, 0, key.length >> 8, key.length], key)),
  ];
}

export async function messageSeeds([ada, ben]) {
  const withMode = async (aead) => {
    const preferences = { features: Feature.seipd2, aeadSuites: [{ cipher: 7, aead }] };
    return (await ben.setPreferences(preferences, on(1))).certificate;
  };
  const encryptions = [
    { to: [ada.certificate] },
    { hidden: [ben.certificate] },
    { to: [await withMode(Aead.gcm)] },
    { to: [await withMode(Aead.eax)] },
    { passwords: [PASSWORD], s2k: QUICK },
    { passwords: [PASSWORD], s2k: QUICK, format: "seipd2" },
    { passwords: [PASSWORD], s2k: ARGON2, format: "seipd2" },
  ];
  const signings = [ada, ben].flatMap((key) => [
    { signWith: [key], mode: "detached" },
    { signWith: [key], mode: "inline", text: true },
  ]);
  return [
    ...(await inOrder(encryptions, (options) => encrypt(TEXT, { ...options, time, armor: false }))),
    ...(await inOrder(signings, (options) => sign(TEXT, { ...options, time, armor: false }))),
    literal(bytes(TEXT)),
    bytes([0xca, 3], "PGP", [0xcb, 0xe2], "u\x01a\0", [0xe1, 0, 0, 3, 0], "hi"),
  ];
}

export function compressedSeeds() {
  const pack = (data, algorithm, lengths) => collect(compress(toChunks(data), { algorithm, level: 1 }, { lengths }));
  const texts = ["", TEXT, "a".repeat(600), `${TEXT}0123456789 `.repeat(4) + ADA + BEN + WORK];
  const cases = ["zip", "zlib", "bzip2"].flatMap((algorithm) => [
    ...texts.map((text) => () => pack(literal(bytes(text)), algorithm, "indeterminate")),
    async () => pack(await pack(literal(bytes(TEXT)), "zip"), algorithm),
  ]);
  return inOrder(cases, (make) => make());
}

async function armoredTexts([ada]) {
  return {
    message: await encrypt(mime.textPart("Hi"), { passwords: [PASSWORD], s2k: QUICK, armor: true }),
    cleartext: await sign(TEXT, { signWith: [ada], mode: "cleartext", time, armor: true }),
    signature: await sign(mime.textPart("Hi"), { signWith: [ada], time, armor: true }),
    key: (await makeKey({ subkeys: [] })).certificate.armor({ headers: [["Comment", "A key"]] }),
  };
}

export async function armorSeeds(keys) {
  const { message, cleartext, signature, key } = await armoredTexts(keys);
  const damaged = Object.values(DAMAGE).flatMap((damage) => [damage(message), damage(cleartext)]);
  const saved = [
    `<pre>${key.replaceAll("\n", "<br>")}</pre>`,
    JSON.stringify(key),
    `{\\rtf1 ${key.replaceAll("\n", "\\par ")}}`,
  ];
  const encoded = [Buffer.from(`\ufeff${message}`, "utf16le"), btoa(message).replace(/.{76}/g, "$&\n")];
  return [message, cleartext, signature, key, ...damaged, ...saved, ...encoded].map((seed) => bytes(seed));
}

export async function mailSeeds(keys) {
  const { message, cleartext, signature, key } = await armoredTexts(keys);
  const { entity, textPart, filePart, multipart } = mime;
  const flowed = [
    "Content-Type: text/plain; charset=latin1; format=flowed",
    "Content-Transfer-Encoding: quoted-printable",
  ];
  const headers =
    "From: =?utf-8?q?=C3=84?= <a@b.c>\nTo: G: d@e.f;\nAutocrypt: addr=a@b.c; keydata=xjME\nSubject: =?latin1?b?5A==?=";
  return [
    entity(headers, "Hi"),
    entity(flowed, "Gr=FC=DFe=20\nan=\n alle"),
    textPart(message),
    textPart(cleartext),
    textPart(
      `<p>BEGIN &amp; <style>a</style><blockquote>${message.replaceAll("\n", "<br>")}</blockquote>`,
      "text/html",
    ),
    filePart("a.txt.asc", "Hi"),
    entity("Content-Type: application/pgp-keys; name*=utf-8''%C3%A4.asc", key),
    entity("Content-Type: message/rfc822", textPart("-----BEGIN PGP")),
    multipart("alternative", ["\nHi", textPart("<b>Hi</b>", "text/html")]),
    multipart("mixed", [multipart("related", ["Content-ID: <a>\n\nHi"])]),
    mime.encryptedPart(message),
    mime.exchangePart(message),
    mime.signedPart(textPart("Hi"), signature),
  ].map((seed) => bytes(seed));
}
