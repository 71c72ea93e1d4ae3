import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { gnupg } from "../../../test/support/gnupg.ts";
import { dearmor } from "../packet/input.ts";

const gpg = gnupg();
const samples = [];

beforeAll(async () => {
  const id = await gpg.generate("bob@example.org");
  for (const args of [["-e", "-r", id], ["-s"], ["-b"], ["--export"]]) {
    const { text } = await gpg.run(["--armor", ...args], { input: "Hello" });
    samples.push({ text, data: new Uint8Array((await gpg.run(["--dearmor"], { input: text })).stdout) });
  }
});
afterAll(() => gpg.close());

const withComment = (text, comment) => text.replace("\n\n", () => `\nVersion: GnuPG v2\nComment: ${comment}\n\n`);

test.each(["GPGTools - https://gpgtools.org", "Using GnuPG with Thunderbird", "see https://example.org/?a=b", "Grüße"])(
  "data that touches the comment %s is found, with or without a checksum",
  (comment) => {
    for (const { text, data } of samples) {
      const armor = withComment(text, comment);
      for (const joined of [armor.replaceAll("\n", ""), armor.replace("\n\n", ""), armor.replace(/\n=.{4}\n|\n/g, "")])
        expect(dearmor(joined)[0].data).toEqual(data);
    }
  },
);

test("data that touches any comment is found", () => {
  const holds = (comment, index) => {
    const { text, data } = samples[index];
    expect(dearmor(withComment(text, comment).replaceAll("\n", ""))[0].data).toEqual(data);
  };
  fc.assert(fc.property(fc.stringMatching(/^[A-Za-z0-9 ./+:]{1,60}$/, { size: "large" }), fc.nat(3), holds), {
    seed: 13,
    numRuns: 200,
  });
});
