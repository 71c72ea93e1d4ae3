import { beforeAll, describe, expect, test } from "vitest";
import { splitPackets } from "../../src/openpgp/packet/framing.ts";
import { gnupgKey, gpgOn, sequoiaKeys, shell, TEXT } from "./shell.ts";

const sh = shell();
const packets = async (name) => [...splitPackets((await sh.run(`sqop dearmor < ${name}`)).stdout)];
const secrets = async (name) => (await packets(name)).flatMap(({ tag, body }) => ([5, 7].includes(tag) ? [body] : []));

beforeAll(() => sh.peer(sequoiaKeys("alice", "bob", "carol")));

describe("generate-key", () => {
  test("makes a locked key that Sequoia and GnuPG use", async () => {
    await sh.ok("sealwax generate-key --with-key-password pw -- 'Zoë <z@example.org>' --second > new.key");
    await sh.ok("sqop extract-cert < new.key > new.cert");
    const listing = await sh.peer("gpg --show-keys new.cert");
    expect(listing).toMatch(/pub +ed25519.*\n.*\nuid +Zoë <z@example.org>\nuid +--second\nsub +cv25519/);
    expect((await sh.run("sqop sign new.key < text")).status).toBe(67);
    expect(await sh.ok("sqop encrypt new.cert < text | sqop decrypt --with-key-password pw -- new.key")).toBe(TEXT);
  });

  // Each key as its version and its algorithm's number in RFC 9580 section 9.1 and RFC 9980.
  test.each([
    ["--profile=rfc4880 --signing-only", "4:1"],
    ["--profile=rfc9580", "6:27 6:25"],
    ["--profile=security", "6:30 6:35"],
  ])("%s makes %s", async (option, expected) => {
    const { stdout } = await sh.run(`sealwax generate-key --no-armor ${option}`);
    const keys = [...splitPackets(stdout)].filter(({ tag }) => tag === 5 || tag === 7);
    expect(keys.map(({ body }) => `${body[0]}:${body[5]}`).join(" ")).toBe(expected);
  });
});

test("extract-cert gives one certificate for each key, and no secret", async () => {
  await sh.ok("cat alice.key bob.key | sealwax extract-cert > two.cert");
  const expected = [...(await sh.fingerprints("alice.cert")), ...(await sh.fingerprints("bob.cert"))];
  expect((await sh.fingerprints("two.cert")).sort()).toEqual(expected.sort());
  expect(await secrets("two.cert")).toEqual([]);
});

describe("change-key-password", () => {
  test("sets a password that Sequoia takes, and removing it restores the key byte for byte", async () => {
    await sh.ok(`
      sealwax generate-key --no-armor plain > plain.key
      sealwax change-key-password --new-key-password=pw < plain.key > locked.key
      sqop sign --with-key-password pw -- locked.key < text > /dev/null
      sealwax change-key-password --no-armor --old-key-password={wrong,pw} < locked.key | cmp - plain.key`);
    expect((await sh.run("sqop sign locked.key < text")).status).toBe(67);
  });

  test("fails if a secret cannot be read, and so would keep its old password", async () => {
    const { stdout } = await sh.run("sqop generate-key --no-armor --with-key-password pw odd");
    const { body } = [...splitPackets(stdout)].findLast(({ tag }) => tag === 7);
    // After the 56 octets of a Curve25519 key come the S2K usage, the cipher and the S2K type.
    expect([...body.subarray(56, 59)]).toEqual([254, 9, 3]);
    body[58] = 99;
    sh.write("odd.key", stdout);
    await sh.fails(
      "sealwax change-key-password --old-key-password=pw --new-key-password=wrong < odd.key",
      41,
      /secret/,
    );
  });
});

test("revoke-key voids earlier signatures for Sequoia and Sealwax, and the key cannot be updated", async () => {
  await sh.ok("sqop sign carol.key < text > carol.sig; sealwax revoke-key < carol.key > revoked.cert");
  expect(await sh.peer("gpg --show-keys --with-colons revoked.cert")).toMatch(/^pub:r:/m);
  expect((await sh.run("sqop verify carol.sig revoked.cert < text")).status).toBe(3);
  await sh.fails("sealwax verify carol.sig carol.cert revoked.cert < text", 3, /revoked/);
  await sh.fails("sealwax update-key --merge-certs revoked.cert < carol.key", 103, /revoked/);
});

describe("update-key", () => {
  test("renews an expired key, drops SHA-1 and 3DES, and keeps its secrets", async () => {
    await sh.peer(gnupgKey("old", "future-default default 1y"));
    await sh.ok("sealwax update-key --no-added-capabilities < old.key > renewed.key");
    expect(await secrets("renewed.key")).toEqual(await secrets("old.key"));
    expect(await sh.ok("sqop extract-cert < renewed.key > c; sqop encrypt c < text | sqop decrypt old.key")).toBe(TEXT);
    const dump = await sh.peer("gpg --list-packets renewed.key");
    const newest = dump
      .split(":signature packet:")
      .find((part) => /sigclass 0x13/.test(part) && !/created 2020-01-01/.test(part));
    expect(newest).toMatch(/pref-sym-algos: 9 8 7\)/);
    expect(newest).toMatch(/pref-hash-algos: 10 9 8( 11)?\)/);
    expect(newest).toMatch(/features: 01\)/);
  });

  test("returns a key in good shape as it is, without its password", async () => {
    await sh.ok("sealwax generate-key --signing-only --with-key-password=pw signer > signer.key");
    expect(await secrets("signer.key")).toHaveLength(1);
    expect(await sh.ok("sealwax update-key --signing-only --revoke-deprecated-keys < signer.key")).toBe(
      sh.read("signer.key"),
    );
    await sh.fails("sealwax update-key < signer.key", 67, /passphrase is needed/);
  });

  test("locks a new subkey with the primary key's password, and leaves every old secret as it was", async () => {
    await sh.peer(`
      echo -n first > first; echo -n second > second
      ${gpgOn(20200101)} --passphrase first --quick-generate-key mixed ed25519 cert never
      gpg --passphrase first --armor --export-secret-keys mixed > primary.key`);
    const [primary] = await sh.fingerprints("primary.key");
    // The key arrives in two copies: the primary key under one password, and a signing subkey under another.
    await sh.peer(`
      ${gpgOn(20200101)} --passphrase first --quick-add-key ${primary} ed25519 sign never
      gpg --passphrase first --export-secret-subkeys mixed |
        sealwax change-key-password --old-key-password=first --new-key-password=second > subkey.key`);
    await sh.ok("cat primary.key subkey.key | sealwax update-key --with-key-password={second,first} > mixed.key");
    const old = [(await secrets("primary.key"))[0], (await secrets("subkey.key"))[1]];
    expect(await secrets("mixed.key")).toHaveLength(3);
    expect(await secrets("mixed.key")).toEqual(expect.arrayContaining(old));
    await sh.ok("sqop extract-cert < mixed.key > mixed.cert; sqop encrypt mixed.cert < text > mixed.asc");
    expect((await sh.run("sqop decrypt mixed.key < mixed.asc")).status).not.toBe(0);
    expect(await sh.ok("sqop decrypt --with-key-password first -- mixed.key < mixed.asc")).toBe(TEXT);
  });
});

describe("certify-userid, merge-certs and validate-userid", () => {
  const BOB = "'bob <bob@example.org>'";
  beforeAll(() =>
    sh.ok(`
      sealwax certify-userid --userid=${BOB} alice.key < bob.cert > by-alice.cert
      sealwax certify-userid --userid=Bobby --no-require-self-sig alice.key < bob.cert > nickname.cert
      cat bob.cert bob.cert | sealwax merge-certs by-alice.cert carol.cert nickname.cert > merged.cert`),
  );

  test("merging gives the input's certificate once, with a certification that GnuPG finds good", async () => {
    expect((await sh.fingerprints("merged.cert")).sort()).toEqual((await sh.fingerprints("bob.cert")).sort());
    const [alice] = await sh.fingerprints("alice.cert");
    const listing = await sh.peer("gpg --import alice.cert merged.cert; gpg --with-colons --check-sigs bob@");
    expect(listing).toContain(`sig:!::22:${alice.slice(-16)}`);
  });

  test.each([`${BOB} carol.cert alice.cert`, "--addr-spec-only Bob@example.org alice.cert", "Bobby alice.cert"])(
    "validate-userid %s passes",
    async (line) => expect(await sh.ok(`sealwax validate-userid ${line} < merged.cert`)).toBe(""),
  );

  test.each([
    `${BOB} carol.cert < merged.cert`,
    "bob@example.org alice.cert < merged.cert",
    `--validate-at=2020-01-01 ${BOB} alice.cert < merged.cert`,
    `${BOB} alice.cert < <(cat merged.cert carol.cert)`,
  ])("validate-userid %s fails", (line) => sh.fails(`sealwax validate-userid ${line}`, 107, /does not pass/));
});
