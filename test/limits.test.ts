/** The limits that src/openpgp/message/reader.test.ts does not reach, and the table in the manual. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { decrypt, encrypt, readKeys } from "../src/index.ts";
import { BLOCKS_PER_PAGE } from "../src/mail/blocks.ts";
import { openMail } from "../src/mail/open.ts";
import { LIMITS } from "../src/openpgp/limits.ts";
import { ADA, BEN, bytes, certificateOf, day, makeKey, packetsOf } from "./certificates/make.ts";
import { entity, mail, multipart, textPart } from "./support/mime.ts";

const [ada, ben] = await Promise.all([makeKey(), makeKey({ userIds: [BEN] })]);
const crossing = (name) => ({ code: "limit", message: expect.stringContaining(`the limit ${name} (`) });
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

test("the manual's tables are the code's", () => {
  const amount = (text) => Number.parseInt(text, 10) * ({ MiB: 2 ** 20, GiB: 2 ** 30 }[text.split(" ")[1]] ?? 1);
  const manual = readFileSync(new URL("../docs/security.md", import.meta.url), "utf8");
  const rowsIn = (text) =>
    [...text.matchAll(/^\| `(\w+)` +\| (.+?)(?: \((.+?)\))? +\| (.+?) +\|$/gm)].map(
      ([, name, most, lower = most, of]) => [name, amount(most), amount(lower), of],
    );
  const limits = (areFixed) =>
    Object.entries(LIMITS)
      .filter(([, { fixed = false }]) => fixed === areFixed)
      .map(([name, { max, inExtension = max, of }]) => [name, max, inExtension, of]);
  expect(manual.split("These are fixed:").map(rowsIn)).toEqual([limits(false), limits(true)]);
  expect(BLOCKS_PER_PAGE).toBe(LIMITS.blocksPerPage.max);
});

test("keyTries counts each hidden recipient that a key is tried on", async () => {
  const message = await encrypt("text", { hidden: [ben.certificate, ada.certificate], armor: false });
  expect((await decrypt(message, { keys: [ada], limits: { keyTries: 2 } })).recipient).toBe(ada);
  await expect(decrypt(message, { keys: [ada], limits: { keyTries: 1 } })).rejects.toMatchObject(crossing("keyTries"));
});

test("argon2Work is for all of a message's password packets together", async () => {
  const s2k = { type: "argon2", passes: 1, parallelism: 1, memoryExponent: 6 };
  const message = await encrypt("text", { passwords: ["one", "two", "three"], s2k, armor: false });
  const open = (packets) => decrypt(message, { passwords: ["three"], limits: { argon2Work: packets * 2 ** 16 } });
  expect((await open(3)).data).toEqual(bytes("text"));
  await expect(open(2)).rejects.toMatchObject(crossing("argon2Work"));
});

test("a subkey beyond keyBits is invalid, and its certificate stays in use", async () => {
  const body = bytes([4, 0, 0, 0, 1, 1, 0x40, 0x08], new Uint8Array(2049).fill(0xff), [0, 2, 3]);
  const view = await (await certificateOf([...packetsOf(ada.certificate), { tag: 14, body }])).at();
  expect(view.subkeys).toMatchObject([{ status: "valid" }, { status: "invalid", reason: crossing("keyBits").message }]);
});

test("a file of countless tiny packets ends at keyFilePackets", async () => {
  const markers = Buffer.alloc(2 * LIMITS.keyFilePackets.max, Uint8Array.of(0xca, 0));
  await expect(readKeys(bytes(ada.certificate.toBytes(), markers))).rejects.toMatchObject(crossing("keyFilePackets"));
});

/** Signatures that name their issuer as the real one does, are newer, and fail before any arithmetic. */
function forgeries({ body }, count) {
  const created = Buffer.from(body).indexOf(bytes([5, 0x82])) + 2;
  return times(count, (i) => {
    const forged = Buffer.from(body.subarray(0, -1));
    forged.writeUInt32BE(day(1, i) / 1000, created);
    return { tag: 2, body: forged };
  });
}

test("certificateChecks makes a certificate invalid, whatever was checked before", async () => {
  const packets = packetsOf(ada.certificate);
  const flooded = (count) => certificateOf(packets.toSpliced(3, 0, ...forgeries(packets[2], count)));
  expect((await (await flooded(LIMITS.certificateChecks.max - 2)).at()).status).toBe("valid");
  const beyond = await flooded(LIMITS.certificateChecks.max - 1);
  for (const view of [await beyond.at(), await beyond.at()]) {
    expect(view).toMatchObject({ status: "invalid", reason: crossing("certificateChecks").message, validKeys: [] });
  }
});

test("beyond certificateChecks a third party vouches for nothing, and the key itself is untouched", async () => {
  const packets = packetsOf(await ben.certify(ada.certificate, ADA, { time: day(0) }));
  const certification = packets.find(
    ({ tag, body }) => tag === 2 && Buffer.from(body).includes(ben.fingerprint, "hex"),
  );
  const view = await (await certificateOf(packets.toSpliced(2, 0, ...forgeries(certification, 5000)))).at();
  expect([view.status, await view.certificationBy(ben.certificate, ADA)]).toEqual(["valid", undefined]);
});

const block = `-----BEGIN PGP MESSAGE-----\n\n${btoa("\xcb\x07b\0\0\0\0\0x")}\n-----END PGP MESSAGE-----\n`;

test.each([
  ["mimeNesting", () => times(25, () => "mixed").reduce((inner, type) => multipart(type, [inner]), textPart("deep"))],
  [
    "mimeParts",
    () =>
      multipart(
        "mixed",
        times(2000, () => "\n"),
      ),
  ],
  ["mimeHeaderBytes", () => entity(`X-Long: ${"x".repeat(2 ** 20)}`, "text")],
  [
    "mimeHeaderBytes",
    () =>
      entity(
        times(100_000, () => "X: x"),
        "text",
      ),
  ],
  ["protectedParts", () => textPart(block.repeat(65))],
])("a mail beyond %s ends with that limit's name", async (name, make) => {
  const { parts } = await openMail(bytes(mail(make())), { signers: [] });
  expect(parts.at(-1).failure.error).toMatchObject(crossing(name));
});
