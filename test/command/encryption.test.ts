import { beforeAll, expect, test } from "vitest";
import { gnupgKey, sequoiaKeys, shell, TEXT } from "./shell.ts";

const sh = shell();

beforeAll(() =>
  sh.peer(`
    ${sequoiaKeys("alice", "bob")}
    ${gnupgKey("gnu", "future-default default never")}
    sqop generate-key --with-key-password pw locked | tee locked.key | sqop extract-cert > locked.cert
    gpg --import locked.cert`),
);

test("one signed message opens for each recipient, its password and its session key", async () => {
  await sh.ok(`sealwax encrypt --as=text --sign-with=locked.key --with-key-password=pw --with-password=wrong \\
    --session-key-out=ours alice.cert gnu.cert < text > all.asc`);
  const report = await sh.peer("gpg --status-fd 1 --passphrase '' --output gnu.out --decrypt all.asc");
  expect(report).toMatch(/PLAINTEXT 75 .*VALIDSIG .* 01 \w+\n/s);
  expect(sh.read("gnu.out")).toBe(TEXT);
  await sh.ok(`
    sqop decrypt --session-key-out theirs -- alice.key < all.asc
    sqop decrypt --with-password wrong < all.asc`);
  expect(sh.read("ours")).toBe(`${sh.read("theirs").trim()}\n`);
  expect(await sh.ok("stat -c %a ours")).toBe("600\n");
  expect(await sh.ok("sealwax decrypt --with-session-key=<(tr A-F a-f < theirs) < all.asc")).toBe(TEXT);
});

test("decrypt opens Sequoia's message with a locked key, and reports its signature and session key", async () => {
  await sh.ok(`
    sqop encrypt --no-armor --sign-with alice.key -- locked.cert < binary > signed.pgp
    sqop decrypt --with-key-password pw --verify-with alice.cert --verifications-out sq.out --session-key-out sq.sk \\
      -- locked.key < signed.pgp
    sealwax decrypt --with-key-password={wrong,pw} --verify-with=alice.cert --verifications-out=our.out \\
      --session-key-out=our.sk bob.key locked.key < signed.pgp | cmp - binary`);
  const sequoia = sh.read("sq.out").trim().split(" ").slice(0, 3).join(" ");
  expect(sh.read("our.out")).toBe(`${sequoia} mode:binary {"signers":["alice.cert"]}\n`);
  expect(sh.read("our.sk").trim()).toBe(sh.read("sq.sk").trim());
});

test("a signature that does not count leaves the verifications empty, and --verify-out still works", async () => {
  const { status, text, stderr } = await sh.run(`sqop encrypt --sign-with alice.key -- bob.cert < text |
    sealwax decrypt --verify-with=alice.cert --verify-not-after=2020-01-01 --verify-out=empty bob.key`);
  expect({ status, text, verifications: sh.read("empty") }).toEqual({ status: 0, text: TEXT, verifications: "" });
  expect(stderr).toMatch(/^sealwax: --verify-out is deprecated.*\n$/);
});

test("a locked key does not stand in the way of a free one", async () => {
  expect(await sh.ok("sqop encrypt locked.cert bob.cert < text | sealwax decrypt locked.key bob.key")).toBe(TEXT);
});

test("empty data goes both ways with Sequoia", async () => {
  const there = "sealwax encrypt bob.cert < /dev/null | sqop decrypt bob.key";
  expect(await sh.ok(`${there} | sqop encrypt bob.cert | sealwax decrypt bob.key`)).toBe("");
});

test("--for takes only the subkeys that are flagged for it", async () => {
  await sh.peer(`sq key generate --userid store --can-encrypt storage --export store.key
    sqop extract-cert < store.key > store.cert`);
  expect(await sh.ok("sealwax encrypt --for=storage store.cert < text | sqop decrypt store.key")).toBe(TEXT);
  await sh.fails("sealwax encrypt --for=communications store.cert < text", 17, /no key for encryption/);
});

// RFC 9580 section 5.3: the version of a password's packet goes with the version of SEIPD.
test.each([
  ["rfc4880", 4],
  ["rfc9580", 6],
])("the profile %s writes a password packet of version %i", async (profile, version) => {
  const { stdout } = await sh.run(`sealwax encrypt --no-armor --profile=${profile} --with-password=pw < text`);
  expect([stdout[0], stdout[2]]).toEqual([0xc3, version]);
});

test.each([
  ["Windows saves it", "Schlüssel", "\ufeffSchlüssel \r\n"],
  ["PowerShell saves it", "Schlüssel", Buffer.from("\ufeffSchlüssel\r\n", "utf16le")],
  ["it ends in a blank that counts", "Schlüssel ", "Schlüssel \n"],
])("a password opens GnuPG's message when %s", async (_, password, file) => {
  sh.write("saved", file);
  const message = `gpg --s2k-count 65536 --passphrase '${password}' --symmetric < text`;
  expect(await sh.ok(`${message} | sealwax decrypt --with-password=saved`)).toBe(TEXT);
});
