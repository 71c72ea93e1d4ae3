import { expect, test } from "vitest";
import { decrypt, encrypt, sign } from "../../src/index.ts";
import { typeCheck } from "./compiler.ts";
import { makeKey } from "./make.ts";

test("the compiler refuses a locked key as a signer, and a secret key as a certificate", async () => {
  expect(await typeCheck("test/certificates/misuse.fixture.ts")).toEqual({ status: 0, complaints: "" });
});

test("plain JavaScript gets the same refusals when it runs", async () => {
  const locked = await (await makeKey()).lock(null);
  const message = await encrypt("", { to: [locked.certificate] });
  const misuses = [
    () => sign("", { signWith: [locked] }),
    () => encrypt("", { to: [locked] }),
    () => decrypt(message, { keys: [locked] }),
  ];
  for (const misuse of misuses) await expect(misuse()).rejects.toMatchObject({ code: "bad-argument" });
});
