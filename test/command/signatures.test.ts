import { beforeAll, describe, expect, test } from "vitest";
import { gnupgKey, gpgOn, sequoiaKeys, shell, TEXT } from "./shell.ts";

const sh = shell();
const fields = (lines) =>
  lines
    .trimEnd()
    .split("\n")
    .map((line) => line.split(" "));

beforeAll(() =>
  sh.peer(`
    ${sequoiaKeys("alice", "bob")}
    ${gnupgKey("past", "ed25519 sign never")}
    gpg --import alice.cert
    sealwax generate-key --signing-only --profile=rfc9580 six | tee six.key | sealwax extract-cert --no-armor > six.cert
    cat six.cert <(sqop dearmor < alice.cert) > both.cert`),
);

test.each(["binary", "text"])("sign --as=%s verifies in GnuPG, and verify reports what Sequoia does", async (as) => {
  await sh.ok(`sealwax sign --as=${as} alice.key < ${as} > ${as}.sig`);
  const status = await sh.peer(`gpg --status-fd 1 --verify ${as}.sig ${as}`);
  expect(status).toMatch(new RegExp(`VALIDSIG .* ${as === "text" ? "01" : "00"} \\w+\n`));
  const [sequoia] = fields(await sh.ok(`sqop verify ${as}.sig alice.cert < ${as}`));
  expect(await sh.ok(`sealwax verify -- ${as}.sig bob.cert alice.cert both.cert < ${as}`)).toBe(
    `${sequoia.slice(0, 3).join(" ")} mode:${as} {"signers":["alice.cert","both.cert"]}\n`,
  );
});

test("each key signs once, and padding or a stranger's signature is passed over in silence", async () => {
  await sh.ok(`
    padding() { printf '\\325\\003abc'; }
    { padding; sealwax sign --no-armor six.key alice.key bob.key < binary; padding; } > three.sig`);
  const lines = fields(await sh.ok("sealwax verify three.sig both.cert < binary"));
  expect(lines.map(([, key]) => key.length).sort()).toEqual([40, 64]);
});

test("--micalg-out names the hash that GnuPG finds", async () => {
  await sh.ok("printf 'a\\r\\n' > part; sealwax sign --micalg-out=micalg alice.key < part > part.sig");
  const [, hash] = /digest algo (\d+)/.exec(await sh.peer("gpg --list-packets part.sig"));
  expect(sh.read("micalg")).toBe({ 8: "pgp-sha256", 10: "pgp-sha512" }[hash]);
});

test("a signature by a small old key counts, and is marked as weak", async () => {
  await sh.peer(`${gnupgKey("small", "rsa1024 sign never")}; gpg -u small@ --detach-sign < text > small.sig`);
  const [line] = fields(await sh.ok("sealwax verify small.sig small.cert < text"));
  expect(JSON.parse(line[4])).toEqual({ signers: ["small.cert"], ext: { weak: true } });
});

describe("dates", () => {
  beforeAll(async () => {
    const signOn = (day) => `${gpgOn(day)} --ignore-time-conflict -u past@ --detach-sign < text > ${day}.sig`;
    const [past] = await sh.fingerprints("past.cert");
    await sh.peer(`
      ${[20190101, 20200601, 20220101, 20990101].map(signOn).join("\n")}
      gpg --faked-system-time $(($(date +%s) + 300)) -u past@ --detach-sign < text > soon.sig
      ${gpgOn(20200102)} --quick-set-expire ${past} 1y; gpg --export past@ > expired.cert`);
  });

  test.each([
    [
      "20200601.sig expired.cert --not-before=20200601T000000Z --not-after=2020-06-01T02:00:00+02:00",
      "2020-06-01T00:00:00Z",
    ],
    ["20990101.sig past.cert --not-before - --not-after -", "2099-01-01T00:00:00Z"],
    ["soon.sig past.cert", "20"],
  ])("verify %s passes", async (line, date) => {
    expect(await sh.ok(`sealwax verify ${line} < text`)).toMatch(new RegExp(`^${date}`));
  });

  test.each([
    ["20200601.sig past.cert --not-before=2020-06-01T00:00:01Z", /outside the given dates/],
    ["soon.sig past.cert --not-after=now", /outside the given dates/],
    ["20990101.sig past.cert", /clock/],
    ["20220101.sig expired.cert", /expired/],
    ["20190101.sig past.cert --not-after=-", /before its key|not made until/],
  ])("verify %s fails", (line, cause) => sh.fails(`sealwax verify ${line} < text`, 3, cause));
});

describe.each([
  ["binary", "binary", "binary", "--sign"],
  ["text", "text", "text", "--textmode --sign"],
  ["clearsigned", "text", "text", "--clearsign"],
])("inline messages as %s", (as, data, mode, gpgOptions) => {
  test("go to GnuPG, and once detached to Sequoia", async () => {
    await sh.ok(`
      sealwax inline-sign --as=${as} alice.key < ${data} > ${as}.asc
      sealwax inline-detach --signatures-out=${as}.detached < ${as}.asc | cmp - ${data}
      sqop verify ${as}.detached alice.cert < ${data}`);
    expect(await sh.peer(`gpg --status-fd 1 --verify ${as}.asc`)).toContain("GOODSIG");
  });

  test("come from GnuPG", async () => {
    await sh.peer(`${gpgOn(20200601)} -u past@ ${gpgOptions} < ${data} > ${as}.gpg`);
    await sh.ok(`sealwax inline-verify --verifications-out=${as}.out past.cert < ${as}.gpg > ${as}.data`);
    // The line end before a cleartext signature is not a part of the text, and GnuPG adds none of its own.
    expect(sh.read(`${as}.data`)).toBe(as === "clearsigned" ? TEXT.slice(0, -1) : sh.read(data));
    const [past] = await sh.fingerprints("past.cert");
    expect(fields(sh.read(`${as}.out`)).map((line) => line.slice(1, 4))).toEqual([[past, past, `mode:${mode}`]]);
  });
});

test("a cleartext message by keys of two versions verifies, and gives nothing once it is changed", async () => {
  await sh.ok("sealwax inline-sign --as=clearsigned six.key alice.key < text > two.asc");
  expect(await sh.ok("sealwax inline-verify --verifications-out=two.out both.cert < two.asc")).toBe(TEXT);
  expect(fields(sh.read("two.out"))).toHaveLength(2);
  await sh.fails("sed s/dash/dish/ two.asc | sealwax inline-verify --verifications-out=no both.cert", 3, /not match/);
  await sh.ok("test ! -e no");
});
