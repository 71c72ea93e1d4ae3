import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { registrationFor } from "../../src/cli/gnupg/registration.ts";
import { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { gnupgWithPinentry, KEY_TYPES } from "../support/agent.ts";
import { SEALWAX, scratch, succeed } from "../support/process.ts";

const CHROMIUM = { allowed_origins: ["chrome-extension://kheojnofhakooehlfafmfhagjjnhhaha/"] };
const FIREFOX = { allowed_extensions: ["{c629f570-df07-4906-be3c-9f2c8f919074}"] };
const NAME = "org.sealwax.gnupg";

const files = scratch();
const gpg = gnupgWithPinentry();
const home = files.path(`Zoë's "home" $x`);
const command = join(files.path("it's `here` now"), "sealwax.mjs");
const env = { HOME: home, GNUPGHOME: gpg.home.folder, XDG_CONFIG_HOME: undefined, XDG_DATA_HOME: undefined };
const sealwax = async (name) => (await succeed(process.execPath, [command, name], { env })).text;
const manifestIn = (folder) => JSON.parse(readFileSync(join(home, folder, `${NAME}.json`), "utf8"));
const launcher = join(home, ".local/share/sealwax/gnupg-host");

/** Starts the host as a browser does, without the shell's settings. */
async function askHost(request, length?: number) {
  const message = Buffer.from(JSON.stringify(request));
  const input = Buffer.concat([Buffer.from(Uint32Array.of(length ?? message.length).buffer), message]);
  const options = { input, env: { HOME: home, GNUPGHOME: undefined, PATH: "" } };
  const { stdout } = await succeed(launcher, CHROMIUM.allowed_origins, options);
  expect(new Uint32Array(stdout.buffer, 0, 1)[0]).toBe(stdout.length - 4);
  return JSON.parse(JSON.parse(Buffer.from(stdout.subarray(4)).toString()).piece);
}

let fingerprint: string;
beforeAll(async () => {
  mkdirSync(join(home, ".config/chromium/Default"), { recursive: true });
  cpSync(SEALWAX, command);
  fingerprint = await gpg.make("rsa", KEY_TYPES.rsa);
  gpg.home.write("armor\n", "gpg.conf");
  await sealwax("connect");
});
afterAll(() => gpg.close().finally(files.remove));

test("each browser gets a manifest that allows Sealwax alone", () => {
  const common = { name: NAME, description: expect.any(String), path: launcher, type: "stdio" };
  for (const browser of ["chromium", "google-chrome", "microsoft-edge", "BraveSoftware/Brave-Browser"])
    expect(manifestIn(`.config/${browser}/NativeMessagingHosts`)).toEqual({ ...common, ...CHROMIUM });
  expect(manifestIn(".mozilla/native-messaging-hosts")).toEqual({ ...common, ...FIREFOX });
});

test("the host lists keys, and refuses all but signing a digest and unwrapping a session key", async () => {
  const [{ certificate, held }] = (await askHost({ name: "list" })).output;
  const { keys } = (await Certificate.parseAll(Buffer.from(certificate, "base64")))[0];
  expect(held).toEqual([fingerprint, keys[1].fingerprint]);
  const key = Buffer.from(keys[1].body).toString("base64");
  const digest = Buffer.alloc(32).toString("base64");
  const refusals = await Promise.all([
    askHost({ name: "EXPORT_KEY", input: { key } }),
    askHost({ name: "constructor" }),
    askHost({ name: "sign", input: { key, digest, hash: "8 00\nKILLAGENT" } }),
    askHost({ name: "list" }, 2 ** 31),
  ]);
  expect(refusals.map(({ problem }) => problem.code)).toEqual(Array(4).fill("agent-failed"));
  expect(gpg.takePrompts()).toEqual([]);
  // RSA of a number that is no session key would be a signature on anything.
  expect(await askHost({ name: "unwrap", input: { key, ciphertext: "Ag==" } })).toEqual({ output: null });
});

test("disconnect removes all that connect made, and nothing else", async () => {
  expect(await sealwax("disconnect")).toMatch(/^Disconnected/);
  expect(existsSync(launcher)).toBe(false);
  expect(readdirSync(home, { recursive: true })).toEqual([".config", ".config/chromium", ".config/chromium/Default"]);
  expect(await sealwax("disconnect")).toMatch(/^Nothing/);
});

test("on macOS, the manifests go where each browser's documentation says", () => {
  const { files } = registrationFor({ platform: "darwin", home: "/Users/a b", env: {}, command: ["node"] });
  const browsers = ["Chromium", "Google/Chrome", "Microsoft Edge", "BraveSoftware/Brave-Browser", "Mozilla"];
  expect(files.slice(1).map(({ path }) => path)).toEqual(
    browsers.map((browser) => `/Users/a b/Library/Application Support/${browser}/NativeMessagingHosts/${NAME}.json`),
  );
});

test("on Windows, registry keys name the manifests, and a batch file quotes its paths", () => {
  const { files, registry } = registrationFor({
    platform: "win32",
    home: "C:\\Users\\A & B",
    env: {},
    command: ["C:\\Program Files\\nodejs\\node.exe", "C:\\100% O'Neil\\sealwax.js", "gnupg-host"],
  });
  expect(files[0].path).toBe("C:\\Users\\A & B\\AppData\\Local\\Sealwax\\gnupg-host.cmd");
  expect(files[0].text).toContain(
    `"C:\\Program Files\\nodejs\\node.exe" "C:\\100%% O'Neil\\sealwax.js" "gnupg-host"\r\n`,
  );
  const vendors = ["Chromium", "Google\\Chrome", "Microsoft\\Edge", "BraveSoftware\\Brave-Browser", "Mozilla"];
  expect(registry.map(({ key, value }) => [key, JSON.parse(files.find(({ path }) => path === value).text)])).toEqual(
    vendors.map((vendor) => [
      `HKCU\\Software\\${vendor}\\NativeMessagingHosts\\${NAME}`,
      expect.objectContaining({ path: files[0].path, ...(vendor === "Mozilla" ? FIREFOX : CHROMIUM) }),
    ]),
  );
});
