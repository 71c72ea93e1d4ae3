import * as openpgp from "openpgp";
import { beforeAll, describe, expect, test } from "vitest";
import {
  bytes,
  codeOf,
  failure,
  hex,
  join,
  noise,
  packet,
  QUICK,
  readAll,
  same,
  streamOf,
  textOf,
} from "../../../test/interop/support/helpers.ts";
import { decrypt, encrypt } from "../../index.ts";
import { armor, dearmor } from "../../packets.ts";

const passwords = ["pw"];
const HEADERS = [
  ["Version", "GnuPG v2"],
  ["Comment", "some words that look like base64"],
];

describe("writing", () => {
  test.each([0, 1, 2, 45, 46, 47, 48, 100])("%i octets get OpenPGP.js's base64 and checksum", (length) => {
    const data = packet(13, noise(length));
    const words = (text) => text.replaceAll("\n", "");
    const expected = openpgp.armor(openpgp.enums.armor.message, data, undefined, undefined, undefined, true);
    expect(words(armor("MESSAGE", data))).toBe(words(expected));
  });

  test("headers are written in order, and the checksum can be left out", () => {
    const text = armor("SIGNATURE", packet(2, "a"), {
      headers: [
        ["Comment", "Grüße"],
        ["Comment", "b: c"],
      ],
      checksum: false,
    });
    expect(text).toBe(
      "-----BEGIN PGP SIGNATURE-----\nComment: Grüße\nComment: b: c\n\nwgFh\n-----END PGP SIGNATURE-----\n",
    );
    expect(dearmor(text)[0].headers).toEqual([
      ["Comment", "Grüße"],
      ["Comment", "b: c"],
    ]);
  });

  test.each([[["Comment", "a\n\nb"]], [["Com ment", "a"]], [["Comment", "-----END PGP MESSAGE-----"]]])(
    "the header %j is refused",
    (header) => {
      expect(() => armor("MESSAGE", noise(3), { headers: [header] })).toThrow(/not one line/);
    },
  );

  test("a message has a checksum with SEIPD v1, and none with v2", async () => {
    const made = (format) => encrypt("a", { passwords, s2k: QUICK, format, armor: { checksum: undefined } });
    expect(await made("seipd1")).toMatch(/\n=.{4}\n/);
    expect(await made("seipd2")).not.toMatch(/\n=.{4}\n/);
  });
});

describe("reading", () => {
  const data = noise(700);
  let text = "";
  beforeAll(async () => {
    text = await encrypt(data, { passwords, s2k: QUICK, armor: { headers: HEADERS } });
  });

  const prefixed = (prefix) => (armored) =>
    armored.replace(/^.*\n/gm, (line) => (line === "\n" ? prefix.trimEnd() : prefix) + line);
  const utf16 = (armored) => Buffer.from(armored.replaceAll("\n", "\r\n"), "utf16le");
  test.each(
    Object.entries({
      "CRLF line ends": (armored) => armored.replaceAll("\n", "\r\n"),
      "CR line ends": (armored) => armored.replaceAll("\n", "\r"),
      "all on one line": (armored) => armored.replaceAll("\n", " "),
      "double spacing": (armored) => armored.replaceAll("\n", "\n\n"),
      "no blank line": (armored) => armored.replace("\n\n", "\n"),
      "a no-break space on the blank line": (armored) => armored.replace("\n\n", "\n\u00a0\n"),
      "no-break spaces everywhere": (armored) => armored.replaceAll(" ", "\u00a0"),
      "&nbsp; on the blank line": (armored) => armored.replace("\n\n", "\n&nbsp;\n"),
      "HTML line breaks": (armored) => armored.replaceAll("\n", "<br>\n"),
      "quoted-printable": (armored) => armored.replaceAll("=", "=3D").replace(/^[\w+/]{40}/gm, "$&=\r\n"),
      "a wrapped header": (armored) => armored.replace("that look", "that\nlook"),
      "one level of quoting": prefixed("> "),
      "two levels of quoting": prefixed("> > "),
      indentation: prefixed("    "),
      "text around it": (armored) => `Héllo,\n${armored}-- \nA`,
      "a wrong checksum": (armored) => armored.replace(/\n=.{4}\n/, "\n=AAAA\n"),
      "a UTF-8 byte-order mark": (armored) => `\ufeff${armored}`,
      "UTF-16LE with its mark": (armored) => utf16(`\ufeff${armored}`),
      "UTF-16BE with its mark": (armored) => utf16(`\ufeff${armored}`).swap16(),
      "UTF-16 without a mark": utf16,
      "a quoted signed text below it": (armored) =>
        `${armored}> -----BEGIN PGP SIGNED MESSAGE-----\n> Hash: SHA256\n>\n> Hello\n`,
    }),
  )("a message opens despite %s", async (_, damage) => {
    expect(hex((await decrypt(damage(text), { passwords })).data)).toBe(hex(data));
  });

  test("several blocks are all found, each with its label", () => {
    const blocks = dearmor(
      `${armor("PUBLIC KEY BLOCK", packet(6, "a"))}between\n${armor("SIGNATURE", packet(2, "b"))}`,
    );
    expect(blocks.map(({ label, data }) => [label, hex(data)])).toEqual([
      ["PUBLIC KEY BLOCK", "c60161"],
      ["SIGNATURE", "c20162"],
    ]);
  });

  test("two messages in one input are not joined", async () => {
    expect((await failure(decrypt(text + text, { passwords }))).message).toMatch(/several messages/);
  });

  test("clipped armor is called cut short", async () => {
    expect((await failure(decrypt(text.slice(0, 500), { passwords }))).message).toMatch(/END line is missing/);
  });

  test("armor that lost a line is handed on as it is, not repaired into noise", () => {
    for (let seed = 1; seed <= 20; seed++) {
      const cut = join(packet(6, noise(50)), packet(2, noise(3000, seed))).subarray(0, -48);
      expect(hex(dearmor(armor("PUBLIC KEY BLOCK", cut))[0].data)).toBe(hex(cut));
    }
  });

  test.each([
    ["", /empty/],
    ["%PDF-1.7", /PDF/],
    ["ssh-ed25519 AAAA", /SSH key/],
  ])("the input %j is named for what it is", (input, words) => {
    expect(() => dearmor(input)).toThrow(words);
  });

  test("large armor is decoded as it arrives, and still needs its END line", async () => {
    const large = noise(900_000);
    const armored = bytes(await encrypt(large, { passwords, s2k: QUICK, armor: true }));
    expect(same(await readAll((await decrypt(streamOf(armored, [65_537, 3]), { passwords })).data), large)).toBe(true);
    expect(await codeOf(decrypt(textOf(armored).replace("-----END PGP", "-"), { passwords }))).toBe("malformed");
  });

  test.each(["-----BEGIN PGP ", "-----BEGIN PGP MESSAGE-----\n", "<a", "a: ", " >", "=\n", "&#"])(
    "200 kB of %j end in an error",
    async (unit) => {
      const input = `-----BEGIN PGP MESSAGE-----\n${unit.repeat(200_000 / unit.length / (unit.length > 20 ? 10 : 1))}\n-----END PGP MESSAGE-----`;
      expect(await codeOf(decrypt(input, { passwords }))).toBe("malformed");
    },
  );
});
