import { expect, onTestFinished, test } from "vitest";
import { decrypt, SecretKey, sign } from "../../src/index.ts";
import { gnupg } from "../support/gnupg.ts";

const SERIAL = Buffer.from("D2760001240102010005000012340000", "hex");

/** No card is at hand, so the offline stub that starts `exported` is turned into a card's. */
function withCardStub(exported) {
  const end = 2 + exported[1];
  const head = [exported[0], exported[1] + 1 + SERIAL.length];
  const parts = [head, exported.subarray(2, end - 1), [2, SERIAL.length], SERIAL, exported.subarray(end)];
  return new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));
}

test("a key whose primary secret is on a smart card decrypts by its subkey, and goes back to GnuPG as it came", async () => {
  const gpg = gnupg();
  onTestFinished(() => gpg.close());
  const passphrase = "not the PIN";
  const id = await gpg.generate("Carda <carda@example.org>", { passphrase });
  const file = withCardStub((await gpg.run(["--export-secret-subkeys", id], { passphrase })).stdout);
  const listing = async (input) => (await gpg.run(["--list-packets"], { input })).text.replace(/^#.*\n/gm, "");
  expect(await listing(file)).toMatch(/gnu-divert-to-card S2K.*serial-number: +d2 76 00 01/s);

  const [secret] = await SecretKey.parseAll(file);
  expect(secret.secrets.map(({ state }) => state)).toEqual(["card", "locked"]);
  expect(await listing(secret.exportSecret())).toBe(await listing(file));

  const key = await secret.unlock(passphrase);
  const message = (await gpg.run(["--encrypt", "--recipient", id], { input: "By the subkey" })).stdout;
  expect(String(Buffer.from((await decrypt(message, { keys: [key] })).data))).toBe("By the subkey");
  await expect(sign("Words", { signWith: [key] })).rejects.toThrow(/smart card/);
});
