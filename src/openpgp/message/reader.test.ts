import { deflateRawSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import {
  bytes,
  codeOf,
  failure,
  join,
  literal,
  packet,
  packetsOf,
  QUICK,
  readAll,
  statuses,
  streamOf,
} from "../../../test/interop/support/helpers.ts";
import { Cipher, decrypt, describeMessage, encrypt, generateKey, sign, strictPolicy, verify } from "../../index.ts";
import { encryptStream } from "../../packets.ts";

const DATA = bytes("data");
const passwords = ["pw"];
const MARKER = packet(10, "PGP");
const zipped = (packets) => packet(8, [1], deflateRawSync(packets));
const split = (message) => packetsOf(message).map(({ tag, body }) => packet(tag, body));
const encryptPackets = async (packets, options) =>
  readAll(streamOf(packets).pipeThrough(await encryptStream({ passwords, s2k: QUICK, ...options })));
let [key, signed, esk, encryptedData] = [];

beforeAll(async () => {
  key = await generateKey({ userIds: ["A"] });
  signed = split(await sign(DATA, { signWith: [key], mode: "inline" }));
  [esk, encryptedData] = split(await encryptPackets(literal(DATA)));
});

describe("the grammar", () => {
  test.each([
    ["a marker", MARKER],
    ["padding", packet(21, "noise")],
    ["a trust packet", packet(12, [0, 0])],
    ["an unknown packet that is not critical", packet(40, "noise")],
    ["an experimental packet", packet(63, "noise")],
  ])("%s may stand anywhere", async (_, extra) => {
    const spread = (packets) => join(extra, ...packets.flatMap((one) => [one, extra]));
    const result = await decrypt(spread(split(await encryptPackets(spread(signed)))), {
      passwords,
      signers: [key.certificate],
    });
    expect([result.data, statuses(result)]).toEqual([DATA, ["valid"]]);
  });

  test.each([
    ["an unknown critical packet before the data", () => [packet(39, "x"), literal(DATA)]],
    ["an unknown critical packet after the data", () => [literal(DATA), packet(22, "x")]],
    ["two literal packets", () => [literal(DATA), literal(DATA)]],
    ["a second literal packet inside a signature", () => [signed[0], signed[1], literal(DATA), signed[2]]],
    ["a one-pass signature that never comes", () => signed.slice(0, 2)],
    ["a signature that was not announced", () => signed.slice(1)],
    ["a packet that runs past the packet around it", () => [zipped(literal(DATA).subarray(0, -1)), MARKER]],
    ["no data", () => [MARKER]],
  ])("a message with %s is malformed", async (_, packets) => {
    expect(await codeOf(decrypt(await encryptPackets(join(...packets())), { passwords }))).toBe("malformed");
  });

  test("plaintext beside the encrypted packet is never handed out", async () => {
    expect(await codeOf(decrypt(join(esk, encryptedData, literal(DATA)), { passwords }))).toBe("malformed");
    expect(await codeOf(decrypt(join(literal(DATA), esk, encryptedData), { passwords }))).toBe("wrong-data");
    expect(await codeOf(decrypt(join(signed[0], esk, encryptedData, signed[2]), { passwords }))).toBe("malformed");
  });

  test("session keys of unknown versions and algorithms are passed over", async () => {
    const unknown = [
      packet(1, [9, 9]),
      packet(1, [3], new Uint8Array(8), [99, 1]),
      packet(3, [4, 9, 77]),
      packet(3, [4, 99, 0, 8]),
    ];
    expect((await decrypt(join(...unknown, esk, encryptedData), { passwords })).data).toEqual(DATA);
  });

  test("a session key of another version than its encrypted data is discarded", async () => {
    const [version6] = split(await encryptPackets(literal(DATA), { format: "seipd2" }));
    expect((await failure(decrypt(join(version6, encryptedData), { passwords }))).message).toMatch(/not for any/);
  });

  test("keys, hidden recipients and passwords each open one message, and so does its session key", async () => {
    const hidden = await generateKey({ userIds: ["B"] });
    const message = await encrypt(DATA, {
      to: [key.certificate],
      hidden: [hidden.certificate],
      passwords: ["a", "ü"],
      s2k: QUICK,
    });
    const recipients = [
      { id: key.certificate.subkeys[0].keyId, algorithm: 18 },
      { id: undefined, algorithm: 18 },
    ];
    expect(await describeMessage(message)).toEqual({ kind: "encrypted", format: "seipd1", recipients, passwords: 2 });
    const { sessionKey } = await decrypt(message, { keys: [key] });
    for (const secrets of [{ keys: [hidden] }, { passwords: ["b", "u\u0308"] }, { sessionKeys: [sessionKey] }]) {
      expect((await decrypt(message, secrets)).data).toEqual(DATA);
    }
    expect(await codeOf(decrypt(message, { passwords: ["b"] }))).toBe("no-key");
  });

  test("a cipher that the policy refuses gives no plaintext", async () => {
    const policy = { ...strictPolicy, rateCipher: (cipher) => (cipher === Cipher.aes256 ? "refused" : "good") };
    expect(await codeOf(decrypt(join(esk, encryptedData), { passwords, policy }))).toBe("refused");
  });
});

describe("limits", () => {
  const times = (count, one) => Array.from({ length: count }, () => one);
  const argon2 = () => encryptPackets(literal(DATA), { s2k: { type: "argon2", memoryExponent: 8, passes: 2 } });
  test.each([
    ["decompressedBytes", 1000, () => encryptPackets(zipped(literal(new Uint8Array(991))))],
    ["nesting", 3, () => encryptPackets(zipped(zipped(literal(DATA))))],
    ["sessionKeyPackets", 3, () => join(...times(3, esk), encryptedData)],
    ["passwordPackets", 3, () => join(...times(3, esk), encryptedData)],
    ["signatures", 3, () => encryptPackets(join(...times(3, signed[2]), signed[1]))],
    ["packetBytes", 500, () => join(packet(1, new Uint8Array(500)), esk, encryptedData)],
    ["ignoredPackets", 3, () => join(...times(3, MARKER), esk, encryptedData)],
    ["argon2Bytes", 2 ** 18, argon2],
    ["argon2Work", 2 ** 19, argon2],
  ])("%s lets a message at the limit through, and names itself one step beyond", async (name, value, make) => {
    const message = await make();
    expect((await decrypt(message, { passwords, limits: { [name]: value } })).data.length).toBeGreaterThan(0);
    const error = await failure(decrypt(message, { passwords, limits: { [name]: value - 1 } }));
    expect(error.code).toBe("limit");
    expect(error.message).toContain(name);
  });

  test("no value switches a limit off by accident", async () => {
    const deep = times(9).reduce(zipped, literal(DATA));
    expect(await codeOf(verify(deep, { limits: { nesting: undefined } }))).toBe("limit");
    expect(await codeOf(verify(deep, { limits: { nesting: Number.NaN } }))).toBe("bad-argument");
  });

  test("a declared length of 4 GiB is not allocated", async () => {
    expect(await codeOf(verify(join([0xcb, 255, 255, 255, 255, 255], "b", new Uint8Array(9))))).toBe("malformed");
  });
});
