import { beforeAll, expect, test } from "vitest";
import { sequoiaKeys, shell } from "./shell.ts";

const sh = shell();

beforeAll(() => sh.ok(sequoiaKeys("alice", "bob")));

test.each([
  ["PRIVATE KEY BLOCK", "sqop dearmor < alice.key"],
  ["PUBLIC KEY BLOCK", "sqop dearmor < alice.cert; sqop dearmor < bob.cert"],
  ["SIGNATURE", "sqop sign --no-armor alice.key bob.key < text"],
  ["MESSAGE", "sqop inline-sign --no-armor alice.key < text"],
  ["MESSAGE", "head -c 100000 /dev/urandom | sqop encrypt --no-armor alice.cert"],
])("armor writes a %s for: %s", async (label, make) => {
  const armored = await sh.ok(`{ ${make}; } > data; sealwax armor < data | tee data.asc`);
  expect(armored).toMatch(new RegExp(`^-----BEGIN PGP ${label}-----\n`));
  await sh.ok("sqop dearmor < data.asc | cmp - data");
});

test("armor takes armor too, and joins blocks that were concatenated", async () => {
  const joined = await sh.run("cat alice.cert bob.cert | sealwax armor --label cert | sealwax dearmor");
  expect(joined.stdout).toEqual((await sh.run("sqop dearmor < alice.cert; sqop dearmor < bob.cert")).stdout);
});

test("a cleartext message passes unchanged, also behind a byte-order mark", async () => {
  const message = `\ufeff${await sh.ok("sqop inline-sign --as=clearsigned alice.key < text")}`;
  sh.write("clear.txt", message);
  expect(await sh.ok("sealwax dearmor < clear.txt")).toBe(message);
});
