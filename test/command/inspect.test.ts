import { beforeAll, expect, test } from "vitest";
import { gnupgKey, gpgOn, sequoiaKeys, shell } from "./shell.ts";

const sh = shell();
const json = async (line) => JSON.parse(await sh.ok(`sealwax inspect --json ${line}`));
let brief: string[];

beforeAll(async () => {
  await sh.peer(`${gnupgKey("brief", "future-default default 1y")}; ${gnupgKey("lost", "ed25519 sign never")}`);
  brief = await sh.fingerprints("brief.cert");
  const [lost] = await sh.fingerprints("lost.cert");
  await sh.peer(`
    ${sequoiaKeys("alice")}
    sed 's/^:-/-/' "$GNUPGHOME/openpgp-revocs.d/${lost}.rev" > lost.rev
    cat brief.cert lost.cert lost.rev > ring
    ${gpgOn(20200601)} -u brief@ --digest-algo SHA256 --detach-sign < text > text.sig
    ${gpgOn(20200601)} -u brief@ --digest-algo SHA256 --sign < text > signed
    ${gpgOn(20200601)} --passphrase secret --s2k-count 65536 --trust-model always -r brief@ -ec < text > message`);
});

test.each([
  ["--at=2019-06-01T00:00:00Z brief.cert", ["invalid"]],
  ["--at 2020-06-01 - < ring", ["valid", "revoked"]],
])("inspect --json %s finds %j", async (line, statuses) => {
  const report = await json(line);
  expect(report.map(({ status }) => status)).toEqual(statuses);
  expect(report[0]).toMatchObject({ fingerprint: brief[0], subkeys: [{ fingerprint: brief[1] }] });
});

test("a certificate is explained in words", async () => {
  const text = await sh.ok("sealwax inspect brief.cert");
  expect(text).toMatch(new RegExp(`^Certificate ${brief[0]}\n +Status +expired`));
  expect(text).toMatch(/Made +2020-01-01T00:00:00Z\n +Expires +2020-12-31T00:00:00Z/);
  expect(text).toContain("brief@example.org");
});

test("a secret key's report is its certificate's, and the state of each secret", async () => {
  const [certificate] = await json("< brief.cert");
  expect(certificate.status).toBe("expired");
  const withSecret = (key) => ({ ...key, secret: "unprotected" });
  expect(await json("brief.key")).toEqual([
    { ...withSecret(certificate), subkeys: certificate.subkeys.map(withSecret) },
  ]);
  const text = await sh.ok("sealwax inspect brief.key");
  expect(text).toMatch(/^Secret key /);
  expect(new Set(text.match(/[\w+/]{24,}/g))).toEqual(new Set(brief));
});

test("signatures and messages are described without their content", async () => {
  const signatures = [
    { version: 4, type: "binary", issuer: brief[0], created: "2020-06-01T00:00:00Z", algorithm: 22, hash: 8 },
  ];
  expect(await json("text.sig")).toEqual({ kind: "signatures", signatures });
  expect(await json("signed")).toEqual({ kind: "unencrypted", length: Buffer.byteLength(sh.read("text")), signatures });
  const recipients = [{ id: brief[1].slice(-16), algorithm: 18 }];
  expect(await json("message")).toEqual({ kind: "encrypted", format: "seipd1", recipients, passwords: 1 });
  expect(await sh.ok("sealwax inspect message")).toMatch(
    new RegExp(`^Encrypted .*\n  To ${recipients[0].id} .*\n  To a password\n$`),
  );
  expect(await sh.ok("sealwax inspect lost.rev")).toMatch(/Unchecked keyRevocation signature/);
});

test("control and direction characters in a user ID are spelled out, and the JSON still means them", async () => {
  const userId = "Eve\u001b[2J\u009b\u007f\r\n  Status valid\u202egro\u2066\u200f\u2028 <eve@example.org>";
  sh.write("user-id", userId);
  await sh.ok('sqop generate-key "$(cat user-id)" > eve.key');
  const [words, data] = [await sh.ok("sealwax inspect eve.key"), await sh.ok("sealwax inspect --json eve.key")];
  for (const output of [words, data]) expect(output).toMatch(/^[ -~\n]+$/);
  expect(words).toContain("Eve\\u001b[2J\\u009b\\u007f\\u000d\\u000a  Status valid\\u202egro");
  expect(JSON.parse(data)[0].primaryUserId).toBe(userId);
});

test("a certificate that is cut short is reported, and does not spoil its neighbour", async () => {
  const { status, text, stderr } = await sh.run(
    "{ sqop dearmor < brief.cert; sqop dearmor < alice.cert | head -c -9; } | sealwax inspect --json",
  );
  expect([status, JSON.parse(text).map(({ fingerprint }) => fingerprint)]).toEqual([0, [brief[0]]]);
  expect(stderr).toMatch(/^sealwax: skipping a part: .*cut short.*\n$/);
});
