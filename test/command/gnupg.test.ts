import { once } from "node:events";
import { connect, createServer } from "node:net";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { Assuan } from "../../src/cli/gnupg/assuan.ts";
import { agentKeyOf } from "../../src/cli/gnupg/keygrip.ts";
import { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { gnupgWithPinentry, KEY_TYPES, PIN } from "../support/agent.ts";
import { succeed } from "../support/process.ts";
import { sequoiaKeys, shell, TEXT } from "./shell.ts";

const TYPES = { ...KEY_TYPES, brainpool: ["brainpoolP256r1", "brainpoolP384r1"], koblitz: ["secp256k1", "secp256k1"] };
const sh = shell();
const gpg = gnupgWithPinentry();
const inHome = (script) => `export GNUPGHOME=${gpg.home.folder}\n${script}`;
const encryptTo = (...recipients) => `gpg --trust-model always ${recipients.join(" ")} --encrypt < text`;
const fingerprints = {};

beforeAll(async () => {
  for (const [name, algorithms] of Object.entries(TYPES)) {
    fingerprints[name] = await gpg.make(name, algorithms);
    sh.write(`${name}.cert`, await gpg.exportPublic(fingerprints[name]));
  }
  await sh.peer(`gpg --import *.cert\n${sequoiaKeys("stranger")}\n${encryptTo("-r ed25519@")} > mail`);
});
beforeEach(() => {
  gpg.answer(PIN);
  gpg.takePrompts();
});
afterAll(() => gpg.close());

test("keygrips are those that GnuPG lists", async () => {
  const { text } = await gpg.run(["--with-colons", "--with-keygrip", "--list-keys"]);
  const certificates = await Certificate.parseAll((await gpg.run(["--export"])).stdout);
  const grips = certificates.flatMap(({ keys }) => keys.map((key) => agentKeyOf(key)?.grip));
  expect(grips).toHaveLength(14);
  expect(grips).toEqual([...text.matchAll(/^grp:+(\w+)/gm)].map((match) => match[1]));
});

test.each(Object.keys(TYPES))("a %s key in the agent decrypts GnuPG's mail, and signs for it", async (name) => {
  await sh.peer(`${encryptTo(`-r ${name}@`)} > ${name}.gpg`);
  const script = `sealwax sign --gnupg ${name}.cert < binary > ${name}.sig; sealwax decrypt --gnupg ${name}.cert < ${name}.gpg`;
  expect(await sh.ok(inHome(script))).toBe(TEXT);
  expect(await sh.peer(`gpg --status-fd 1 --verify ${name}.sig binary`)).toContain(`VALIDSIG ${fingerprints[name]}`);
  expect(gpg.takePrompts()).toEqual([expect.stringContaining(fingerprints[name]), expect.stringContaining("decrypt")]);
});

test("hidden recipients are tried in turn, and a certificate that the agent lacks is passed over", async () => {
  await sh.peer(`${encryptTo("-R p384@ -R p256@ -R rsa@")} > hidden.gpg`);
  expect(await sh.ok(inHome("sealwax decrypt --gnupg stranger.cert p256.cert < hidden.gpg"))).toBe(TEXT);
  expect(gpg.takePrompts()).toHaveLength(1);
});

test("a mail for another key brings no prompt", async () => {
  await sh.fails(inHome("sealwax decrypt --gnupg rsa.cert < mail"), 29, /key/);
  expect(gpg.takePrompts()).toEqual([]);
});

test("a wrong PIN and a cancelled one are told apart", async () => {
  gpg.answer("000000");
  await sh.fails(inHome("sealwax decrypt --gnupg ed25519.cert < mail"), 67, /PIN or passphrase is wrong/);
  gpg.answer("cancel");
  await sh.fails(inHome("sealwax inline-sign --gnupg ed25519.cert < text"), 67, /cancelled/);
});

test.each([
  [79, "sealwax sign --gnupg ed25519.cert stranger.cert < text", /gpg-agent has no usable key for \w{40}:/],
  [29, "sealwax decrypt --gnupg stranger.cert < mail", /gpg-agent has no usable key/],
  [97, "GNUPGHOME=$PWD/text/none sealwax sign --gnupg rsa.cert < text", /gpg-agent cannot be reached/],
  [97, `PATH=$PWD '${process.execPath}' bin/sealwax sign --gnupg rsa.cert < text`, /GnuPG is not installed/],
])("exit code %i: %s", (exit, script, cause) => sh.fails(inHome(script), exit, cause));

test("an agent that is not running is started", async () => {
  const script = "gpgconf --kill gpg-agent; sealwax decrypt --gnupg ed25519.cert < mail";
  expect(await sh.ok(inHome(script))).toBe(TEXT);
});

test("a file in the socket's place leads to the agent, by a redirect or as on Windows", async () => {
  const socket = (await succeed("gpgconf", ["--homedir", gpg.home.folder, "--list-dirs", "agent-socket"])).text.trim();
  const nonce = Buffer.from("0a0d25ff000102030405060708090a0b", "hex");
  const server = createServer(async (client) => {
    const [proof] = await once(client, "data");
    if (nonce.equals(proof)) client.pipe(connect(socket)).pipe(client);
    else client.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const files = [`%Assuan%\nsocket=${socket}\n`, Buffer.concat([Buffer.from(`${server.address().port}\n`), nonce])];
  for (const file of files) {
    const assuan = await Assuan.connect(gpg.home.write(file));
    expect(Buffer.from((await assuan.request("GETINFO socket_name")).data).toString()).toBe(socket);
    await expect(assuan.request("NOP\nKILLAGENT")).rejects.toThrow("one line");
    assuan.close();
  }
  server.close();
});
