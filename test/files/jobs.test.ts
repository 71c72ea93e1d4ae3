import { randomBytes } from "node:crypto";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { files } from "../../background/features/files/handlers.ts";
import { changeKeyring } from "../../background/keyring/store.ts";
import { cacheUnlocked, lock } from "../../background/vault/unlocked.ts";
import { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import { PIECE_BYTES } from "../../src/protocol/requests/files.ts";
import { toProblemData } from "../../src/protocol/rpc/errors.ts";
import { planOpening } from "../../ui/pages/manager/files/plan.ts";
import { transfer } from "../../ui/pages/manager/files/transfer.ts";
import { gnupg } from "../support/gnupg.ts";

vi.mock("webextension-polyfill", () => import("../support/worker.ts"));
// The page's side runs too, with its requests handed straight to the worker's.
const calls = [];
vi.mock("../../src/protocol/requests/worker.ts", async (original) => ({
  ...(await original()),
  ask(name, input) {
    calls.push([name, input]);
    return files[name](input, { signal: new AbortController().signal });
  },
}));

const gpg = gnupg();
const [me, bob, carol] = [
  await gpg.generate("me@example.org"),
  await gpg.generate("bob@example.org"),
  await gpg.generate("carol@example.org"),
];
const mine = await (await SecretKey.parseAll(await gpg.exportSecret(me)))[0].unlock();
const secret = await mine.lock("passphrase");
const unlock = () => cacheUnlocked([mine]);
beforeAll(async () => {
  await changeKeyring(async () => ({ put: [secret, ...(await Certificate.parseAll(await gpg.exportPublic(bob)))] }));
  await unlock();
});
afterAll(() => gpg.close());

async function run(task, input, { signal = new AbortController().signal, onProgress = () => {} } = {}) {
  const { content, ...result } = await transfer(task, new Blob([input]), signal, onProgress);
  return { ...result, data: Buffer.from(await content.arrayBuffer()) };
}
const failureOf = (task, input) =>
  run(task, input).then(
    () => "none",
    (error) => toProblemData(error).code,
  );
const byGnupg = async (args, input, options) => (await gpg.run(["-z0", ...args], { input, ...options })).stdout;
const LARGE = randomBytes(PIECE_BYTES + 1);

test.each([
  ["an empty file", Buffer.alloc(0), true],
  ["a file of several pieces", LARGE, false],
])("%s goes to GnuPG and comes back", async (_, data, armor) => {
  const encrypted = await run({ kind: "encrypt", name: "a.bin", to: [bob], signer: me, armor }, data);
  const { stdout, stderr } = await gpg.run(["--decrypt"], { input: encrypted.data });
  expect([encrypted.name, data.equals(stdout)]).toEqual([armor ? "a.bin.asc" : "a.bin.gpg", true]);
  expect(stderr).toContain(`VALIDSIG ${me}`);

  const reply = await byGnupg(["-se", "-u", bob, "-r", me, ...(armor ? ["--armor"] : [])], data);
  const opened = await run({ kind: "open", name: "a.bin (1).GPG" }, reply);
  expect([opened.name, data.equals(opened.data)]).toEqual(["a.bin", true]);
  expect(opened.status).toMatchObject({ encrypted: true, signatures: [{ state: "unverified", fingerprint: bob }] });
});

test("a password works both ways, and needs no key", async () => {
  await lock();
  const { data } = await run({ kind: "encrypt", to: [], password: "sésame", armor: true }, "Hello");
  expect((await gpg.run(["--decrypt"], { input: data, passphrase: "sésame" })).text).toBe("Hello");

  const message = await byGnupg(["--symmetric", "--set-filename", "../../.notes.txt"], "Hi", { passphrase: "sésame" });
  expect(await failureOf({ kind: "open" }, message)).toBe("password");
  expect(await failureOf({ kind: "open", password: "other" }, message)).toBe("wrong-password");
  expect(await run({ kind: "open", name: "download", password: "sésame " }, message)).toMatchObject({
    name: "notes.txt",
    data: Buffer.from("Hi"),
  });

  expect(await failureOf({ kind: "open" }, await byGnupg(["-e", "-r", me], "Hi"))).toBe("locked");
  expect(await failureOf({ kind: "encrypt", to: [bob], signer: me }, "Hi")).toBe("locked");
  await unlock();
});

test("a detached signature holds in GnuPG, and GnuPG's are paired with their files", async () => {
  const { name, data } = await run({ kind: "sign", name: "a.bin", signer: me, armor: false }, LARGE);
  const { stderr } = await gpg.run(["--verify", gpg.home.write(data), "-"], { input: LARGE });
  expect([name, stderr]).toEqual(["a.bin.sig", expect.stringContaining(`VALIDSIG ${me}`)]);

  const signatureOf = (text, signer) => byGnupg(["--detach-sign", "-u", signer], text);
  const jobs = await planOpening([
    new File([await signatureOf("One", bob)], "one.txt.sig"),
    new File([await signatureOf("Two", bob)], "two.txt (1).sig"),
    new File([await signatureOf("One", carol)], "one.txt.asc"),
    new File(["Two, changed"], "two.txt"),
    new File(["One"], "one.txt"),
    new File([await signatureOf("Three", bob)], "three.txt.sig"),
  ]);
  const states = jobs.map(({ task, input }) =>
    run(task, input).then(
      ({ status }) => status.signatures[0].state,
      ({ code }) => code,
    ),
  );
  expect(await Promise.all(states)).toEqual(["unverified", "bad", "unknown-key", "signature-alone"]);
});

test("signed text gives only what was signed, and nothing if that was changed", async () => {
  const signed = Buffer.from(await byGnupg(["--clearsign", "-u", bob], "Pay 10\n")).toString();
  expect(String((await run({ kind: "open" }, `Pay 99\n${signed}`)).data).trim()).toBe("Pay 10");
  const changed = await run({ kind: "open" }, signed.replace("Pay 10", "Pay 99"));
  expect([changed.name, changed.data.length, changed.status.signatures[0].state]).toEqual([undefined, 0, "bad"]);
  const inline = await run({ kind: "open", name: "a.txt.gpg" }, await byGnupg(["--sign", "-u", bob], "Hi"));
  expect(inline).toMatchObject({ name: "a.txt", data: Buffer.from("Hi"), status: { encrypted: false } });
});

test.each([
  ["with a BOM and CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["in UTF-16", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
])("armor that was saved %s opens like a clean file", async (_, resave) => {
  for (const mode of [["-se", "-r", me], ["--clearsign"], ["--detach-sign"]]) {
    const armor = Buffer.from(await byGnupg([...mode, "--armor", "-u", bob], "Grüße\n")).toString();
    const data = mode[0] === "--detach-sign" ? [new File(["Grüße\n"], "a.txt")] : [];
    const [{ task, input }] = await planOpening([new File([resave(armor)], "a.txt.asc"), ...data]);
    expect((await run(task, input)).status.signatures).toMatchObject([{ state: "unverified" }]);
  }
});

test("nothing comes of a file that was changed, is cut short, is for someone else or is no message", async () => {
  const message = Buffer.from(await byGnupg(["-e", "-r", me], LARGE));
  expect(await failureOf({ kind: "open" }, message.subarray(0, -100))).toMatch(/malformed|tampered/);
  message[message.length - 100] ^= 1;
  expect(await failureOf({ kind: "open" }, message)).toBe("tampered");
  expect(await failureOf({ kind: "open" }, await byGnupg(["-e", "-r", carol], "Hi"))).toBe("no-key");
  expect(await failureOf({ kind: "open" }, "%PDF-1.7")).toBe("wrong-data");
  expect(await failureOf({ kind: "open" }, await gpg.exportPublic(bob))).toBe("wrong-data");
  expect(await failureOf({ kind: "encrypt", to: [] }, "Hi")).toBe("nobody-chosen");
});

test("a cancelled job stops reading, and its first part is never signed as the whole", async () => {
  const cancel = new AbortController();
  calls.length = 0;
  const running = run({ kind: "sign", name: "a", signer: me }, Buffer.alloc(5 * PIECE_BYTES), {
    signal: cancel.signal,
    onProgress: () => cancel.abort(),
  });
  await expect(running).rejects.toThrow("aborted");
  const [, { id }] = calls.at(-1);
  await files["file.write"]({ id });
  await expect(files["file.read"]({ id }, cancel)).rejects.toThrow("interrupted");
  expect(calls.filter(([name]) => name === "file.write").length).toBeLessThan(3);
});
