import { beforeAll, expect, test } from "vitest";
import {
  bytes,
  flipped,
  join,
  literal,
  packet,
  packetsOf,
  readAll,
  statuses,
  streamOf,
} from "../../../test/interop/support/helpers.ts";
import { decrypt, defaultPolicy, encrypt, generateKey, sign, verify } from "../../index.ts";
import { createSignature, detach, encryptStream, Signature, Subpackets } from "../../packets.ts";

const DATA = bytes("data\n");
const at = (seconds) => new Date(Date.UTC(2024, 0, 1, 0, 0, seconds));
const none = new Subpackets();
const unknown = (critical) => none.addRaw({ type: 101, critical, body: DATA });
const notation = (critical) => none.add("notation", { name: "n@example.org", value: "v" }, { critical });
let [alice, bob, carol] = [];

beforeAll(async () => {
  const make = (profile) => generateKey({ userIds: [profile], profile, time: at(0) });
  [alice, bob, carol] = await Promise.all(["compatible", "rfc9580", "post-quantum"].map(make));
});

async function verdictOn(signing, validation = {}) {
  const signature = (
    await createSignature(await alice.signingKey(), DATA, { type: 0, time: at(1000), ...signing })
  ).toBytes();
  return (await verify(DATA, { signature, signers: [alice.certificate], time: at(2000), ...validation })).signatures[0];
}

test.each([
  ["an unknown subpacket", { hashed: unknown(false) }, {}, "valid"],
  ["an unknown critical subpacket", { hashed: unknown(true) }, {}, "refused"],
  ["an unknown critical subpacket that anyone could have added", { unhashed: unknown(true) }, {}, "valid"],
  ["an unknown notation", { hashed: notation(false) }, {}, "valid"],
  ["an unknown critical notation", { hashed: notation(true) }, {}, "refused"],
  [
    "a known critical notation",
    { hashed: notation(true) },
    { policy: { ...defaultPolicy, knownNotations: ["n@example.org"] } },
    "valid",
  ],
  ["a malformed lifetime", { hashed: none.addRaw({ type: 3, critical: false, body: DATA }) }, {}, "refused"],
  ["a second left", { hashed: none.add("signatureLifetime", 1001) }, {}, "valid"],
  ["no second left", { hashed: none.add("signatureLifetime", 1000) }, {}, "lapsed"],
  ["a lifetime of zero", { hashed: none.add("signatureLifetime", 0) }, {}, "valid"],
  ["a date two minutes ahead", { time: at(2120) }, {}, "valid"],
  ["a date an hour ahead", { time: at(5600) }, {}, "future"],
  ["a date before its key's", { time: at(-1) }, {}, "key-invalid"],
])("a correct signature with %s", async (_, signing, validation, status) => {
  expect(await verdictOn(signing, validation)).toMatchObject({ status, correct: true });
});

test("a signature of another type is not taken for one over a document", async () => {
  expect((await verdictOn({ type: 0x13 })).status).toBe("unreadable");
});

test("several signatures each get their own verdict, in order", async () => {
  const signed = await sign(DATA, { signWith: [alice, bob, carol] });
  const [first, second, third] = Signature.parseAll(signed);
  const signature = join(first.toBytes(), packet(2, flipped(second.body, -5)), third.toBytes(), packet(2, [23, 0]));
  const result = await verify(DATA, { signature, signers: [bob.certificate, carol.certificate] });
  expect(statuses(result)).toEqual(["unknown-key", "bad", "valid", "unreadable"]);
});

test("one-pass signatures of several versions enclose the data, and can be detached", async () => {
  const message = await sign(DATA, { signWith: [alice, bob], mode: "inline" });
  const packets = packetsOf(message);
  expect(packets.map(({ tag }) => tag)).toEqual([4, 4, 11, 2, 2]);
  expect([packets[0].body.at(-1), packets[1].body.at(-1), packets[3].body[0], packets[4].body[0]]).toEqual([
    0, 1, 6, 4,
  ]);
  const signers = [alice.certificate, bob.certificate];
  const { data, signature } = await detach(message);
  expect(statuses(await verify(message, { signers }))).toEqual(["valid", "valid"]);
  expect(statuses(await verify(data, { signature, signers }))).toEqual(["valid", "valid"]);
});

test("text and binary signatures on the same data are each hashed their own way", async () => {
  const made = await Promise.all([true, false].map((text) => sign(DATA, { signWith: [alice], text })));
  const options = { signature: join(...made), signers: [alice.certificate] };
  expect(statuses(await verify(DATA, options))).toEqual(["valid", "valid"]);
  expect(statuses(await verify("data\r\n", options))).toEqual(["valid", "bad"]);
});

test("a signature before its data, as PGP 2 wrote it, holds", async () => {
  const message = join(await sign(DATA, { signWith: [alice] }), literal(DATA));
  expect(statuses(await verify(message, { signers: [alice.certificate] }))).toEqual(["valid"]);
});

test("a signature that is forwarded to someone it was not made for is not valid", async () => {
  const signers = [alice.certificate];
  const received = await decrypt(await encrypt(DATA, { to: [bob.certificate], signWith: [alice] }), {
    keys: [bob],
    signers,
  });
  expect(statuses(received)).toEqual(["valid"]);
  const inner = join(received.signatures[0].signature.toBytes(), literal(DATA));
  const forwarded = await readAll(streamOf(inner).pipeThrough(await encryptStream({ to: [carol.certificate] })));
  expect(statuses(await decrypt(forwarded, { keys: [carol], signers }))).toEqual(["wrong-recipient"]);
  expect(statuses(await verify(inner, { signers }))).toEqual(["wrong-recipient"]);
  expect(statuses(await verify(inner, { signers, recipient: bob.certificate }))).toEqual(["valid"]);
});

test("a hidden recipient is named neither outside the encryption nor in the signature", async () => {
  const message = await encrypt(DATA, { to: [bob.certificate], hidden: [carol.certificate], signWith: [alice] });
  const { signatures } = await decrypt(message, { keys: [alice, carol], signers: [alice.certificate] });
  expect(signatures[0].status).toBe("valid");
  for (const { keyId } of carol.certificate.keys) {
    expect(Buffer.from(join(message, signatures[0].signature.body)).includes(keyId, "hex")).toBe(false);
  }
});
