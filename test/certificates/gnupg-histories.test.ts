/** Key histories that GnuPG lives through on a faked clock. Sequoia gives a second opinion on each verdict. */
import { afterAll, describe, expect, test } from "vitest";
import { Certificate, defaultPolicy, encrypt, verify } from "../../src/index.ts";
import { gnupg } from "../support/gnupg.ts";
import { execute } from "../support/process.ts";
import { fakedTime, readColons } from "./colons.ts";
import { day, verdictOf } from "./make.ts";

const gpg = gnupg();
afterAll(() => gpg.close());

const at = (time, args, options) => gpg.run([...fakedTime(time), ...args], options);
const answer = (time, args, lines) =>
  at(time, ["--no-batch", "--command-fd", "0", ...args], { input: `${lines.join("\n")}\n` });
let count = 0;

/** A key from day 0. `signer` is the part that signs and that the history happens to: `primary key` or `subkey`. */
async function newKey(signer, lifetime = "never") {
  const bySubkey = signer === "subkey";
  const creation = ["--quick-generate-key", `Holder ${count++}`, "ed25519", "sign", bySubkey ? "never" : lifetime];
  const fingerprint = /KEY_CREATED . (\w+)/.exec((await at(day(0), creation)).stderr)[1];
  if (bySubkey) await at(day(0), ["--quick-add-key", fingerprint, "ed25519", "sign", lifetime]);
  const [listed] = readColons((await gpg.run(["--with-colons", "--list-keys", fingerprint])).text);
  const part = bySubkey ? listed.subkeys[0].fingerprint : fingerprint;
  return {
    fingerprint,
    export: () => gpg.exportPublic(fingerprint),
    sign: async (time) => (await at(time, ["-u", `${part}!`, "--armor", "--detach-sign"], { input: "text" })).text,
    expire: (time, lifetime) => at(time, ["--quick-set-expire", fingerprint, lifetime, ...(bySubkey ? [part] : [])]),
    revoke: (time, menuItem) =>
      answer(
        time,
        ["--edit-key", fingerprint],
        [...(bySubkey ? ["key 1"] : []), "revkey", "y", menuItem, "", "y", "save"],
      ),
  };
}

async function sequoiaAccepts(signature, file) {
  const { status, stderr } = await execute("sqop", ["verify", gpg.home.write(signature), gpg.home.write(file)], {
    input: "text",
  });
  // 3 is "no acceptable signature". Any other failure would say nothing about the key.
  expect([0, 3], stderr).toContain(status);
  return status === 0;
}

async function opinions(signatures, file) {
  const signers = await Certificate.parseAll(file);
  return {
    ours: await Promise.all(signatures.map((signature) => verdictOf(signature, signers))),
    sequoia: await Promise.all(signatures.map((signature) => sequoiaAccepts(signature, file))),
  };
}

const agreed = (...ours) => ({ ours, sequoia: ours.map((status) => status === "valid") });

describe.each(["primary key", "subkey"])("signatures by a %s", (signer) => {
  test("are good before its expiry, and not after", async () => {
    const key = await newKey(signer);
    // GnuPG does not sign with an ended key, so the end is set on a day before both signatures, but afterwards.
    const signatures = [await key.sign(day(5)), await key.sign(day(15))];
    await key.expire(day(1), "9d");
    expect(await opinions(signatures, await key.export())).toEqual(agreed("valid", "key-expired"));
  });

  test("stay good after a renewal, also with only the fresh export", async () => {
    const key = await newKey(signer, "10d");
    const [old, before] = [await key.export(), await key.sign(day(5))];
    await key.expire(day(8), "30d");
    const [fresh, signatures] = [await key.export(), [before, await key.sign(day(15))]];
    expect(await opinions(signatures, old)).toEqual(agreed("valid", "key-expired"));
    const [merged] = await Certificate.parseAll(old + fresh);
    expect(await opinions(signatures, merged.armor())).toEqual(agreed("valid", "valid"));
    // Sequoia wants a self-signature that is older than the signature, and GnuPG has replaced it.
    expect(await opinions(signatures, fresh)).toEqual({ ours: ["valid", "valid"], sequoia: [false, true] });
  });

  test.each([
    ["no reason", "0", 0, "key-revoked"],
    ["compromised", "1", 2, "key-revoked"],
    ["superseded", "2", 1, "valid"],
    ["retired", "3", 3, "valid"],
  ])("before and after a revocation as %s", async (_, menuItem, code, earlier) => {
    const key = await newKey(signer);
    const [old, signatures] = [await key.export(), [await key.sign(day(5)), await key.sign(day(15))]];
    await key.revoke(day(10), menuItem);
    const revoked = await key.export();
    expect(await opinions(signatures, revoked)).toEqual(agreed(earlier, "key-revoked"));

    const signers = [...(await Certificate.parseAll(old)), ...(await Certificate.parseAll(revoked))];
    const [{ status, chain }] = (await verify("text", { signature: signatures[1], signers })).signatures;
    expect([status, chain.revocation.hashed.get("revocationReason").code]).toEqual(["key-revoked", code]);
  });

  test("are good a few minutes ahead of the clock, and further ahead point at the clock", async () => {
    const key = await newKey(signer);
    const signers = await Certificate.parseAll(await key.export());
    const aheadBy = async (seconds) => verdictOf(await key.sign(day(5, seconds)), signers, { time: day(5) });
    expect([await aheadBy(120), await aheadBy(600), await aheadBy(601)]).toEqual(["valid", "valid", "future"]);
  });
});

test("a designated revoker's revocation counts once the revoker's certificate is known", async () => {
  const [key, revoker] = [await newKey("primary key"), await newKey("primary key")];
  await at(day(0), ["--quick-add-key", key.fingerprint, "cv25519", "encr"]);
  await answer(day(1), ["--edit-key", key.fingerprint], ["addrevoker", revoker.fingerprint, "y", "save"]);
  const signature = await key.sign(day(5));
  const { text } = await answer(day(10), ["--armor", "--desig-revoke", key.fingerprint], ["y", "1", "", "y"]);
  const revoked = (await Certificate.parseAll(await key.export()))[0].merge(text);
  const known = await Certificate.parseAll(await revoker.export());

  expect(await verdictOf(signature, [revoked])).toBe("valid");
  expect(await verdictOf(signature, [revoked, ...known])).toBe("key-revoked");
  expect((await revoked.at(day(20), defaultPolicy, known)).revocation.issuer.fingerprint).toBe(revoker.fingerprint);
  await expect(encrypt("text", { to: [revoked], known })).rejects.toMatchObject({ code: "cannot-encrypt" });
  await gpg.import(revoked.armor());
  expect(readColons((await gpg.run(["--with-colons", "--list-keys", key.fingerprint])).text)[0].status).toBe("revoked");
});
