import { beforeAll, expect, test } from "vitest";
import { codeOf, failure, statuses, textOf } from "../../../test/interop/support/helpers.ts";
import { generateKey, sign, type UnlockedKey, verify } from "../../index.ts";

let key: UnlockedKey;
let signed = "";
const clearsign = (text) => sign(text, { mode: "cleartext", signWith: [key] });
const check = (message) => verify(message, { signers: [key.certificate] });

beforeAll(async () => {
  key = await generateKey({ userIds: ["A"] });
  signed = await clearsign("one\n- two \t\nFrom three\n-----BEGIN PGP SIGNATURE-----");
});

test("dashes and From are escaped, and trailing blanks dropped, as RFC 9580 section 7 says", async () => {
  expect(signed).toMatch(
    /^-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA512\n\none\n- - two\n- From three\n- -----BEGIN PGP SIGNATURE-----\n-----BEGIN/,
  );
  expect(textOf((await check(signed)).data)).toBe("one\n- two\nFrom three\n-----BEGIN PGP SIGNATURE-----");
});

test.each(["", "\n", "-", "-\n-\n-", "a<b and more", "\n\nä\n", "-----BEGIN PGP SIGNED MESSAGE-----"])(
  "the text %j comes back whole",
  async (text) => {
    const result = await check(await clearsign(text));
    expect([textOf(result.data), statuses(result)]).toEqual([text, ["valid"]]);
  },
);

test.each([
  ["CRLF line ends", (text) => text.replaceAll("\n", "\r\n")],
  ["blanks at the ends of lines", (text) => text.replaceAll("\n", " \t\n")],
  ["another well-formed Hash header", (text) => text.replace("SHA512", "MD5, SHA1\nHash: SHA256")],
  ["no Hash header", (text) => text.replace("Hash: SHA512\n", "")],
  ["text around it, which is not handed out", (text) => `unsigned\n${text}unsigned\n`],
])("a signature holds despite %s", async (_, change) => {
  const result = await check(change(signed));
  expect([result.data, statuses(result)]).toEqual([(await check(signed)).data, ["valid"]]);
});

test.each([
  "Hash: SHA512\nComment: pay Eve",
  "Hash: SHA512\npay Eve",
  "Hash: SHA512, pay Eve",
  "Hash: SHA512\rpay Eve",
  "Hash:",
  "Hash: SHA512\n\v",
])("the headers %j are refused", async (headers) => {
  const error = await failure(check(signed.replace("Hash: SHA512", headers)));
  expect(error.code).toBe("malformed");
  expect(error.message).toMatch(/stray text/);
});

test("rewrapped text is never good", async () => {
  expect(statuses(await check((await clearsign("a long line")).replace("long ", "long\n")))).toEqual(["bad"]);
});

test("quoted, clipped and doubled messages are refused", async () => {
  expect((await failure(check(signed.replace(/^/gm, "> ")))).message).toMatch(/quoted/);
  expect((await failure(check(signed.slice(0, 70)))).message).toMatch(/cut short/);
  expect(await codeOf(check(signed + signed))).toBe("wrong-data");
});
