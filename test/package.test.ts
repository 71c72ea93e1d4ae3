/** The archive that `npm pack` makes of the built tree, used from outside the checkout. */
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { execute, scratch, succeed } from "./support/process.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));
const { scripts: _, ...description } = readJson(ROOT, "package.json");

const [source, user] = [scratch(), scratch()];
const installed = user.path("node_modules/sealwax");

beforeAll(async () => {
  // Some versions of npm run `prepare` in spite of --ignore-scripts, and other tests are using the build.
  source.write(JSON.stringify(description), "package.json");
  for (const name of ["dist", "docs", "README.md", "LICENSE", ".gitignore", ".npmignore"]) {
    if (existsSync(join(ROOT, name))) cpSync(join(ROOT, name), source.path(name), { recursive: true });
  }
  const { text } = await succeed("npm", ["pack", "--offline", "--no-update-notifier"], { cwd: source.folder });
  mkdirSync(installed, { recursive: true });
  await succeed("tar", ["-xzf", source.path(text.trim()), "--strip-components=1", "-C", installed]);
  for (const name of Object.keys(description.dependencies)) {
    const link = user.path(`node_modules/${name}`);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), link);
  }
});

afterAll(() => {
  source.remove();
  user.remove();
});

test("the command runs by itself, and decrypts what it encrypted", async () => {
  const command = join(installed, description.bin.sealwax);
  const sealwax = async (args, input) => (await succeed(command, args, { input, cwd: user.folder })).text;
  expect(await sealwax(["version"])).toBe(`sealwax ${description.version}\n`);
  const key = await sealwax(["generate-key", "Alice <alice@example.org>"]);
  const message = await sealwax(["encrypt", user.write(await sealwax(["extract-cert"], key))], "Meet at noon.");
  expect(message).toMatch(/^-----BEGIN PGP MESSAGE-----/);
  expect(await sealwax(["decrypt", user.write(key)], message)).toBe("Meet at noon.");
});

test("the library's two entry points work with the declared dependencies alone", async () => {
  const program = `
    import { decrypt, encrypt, generateKey } from "sealwax";
    import { dearmor } from "sealwax/packets";
    const key = await generateKey({ userIds: ["Alice <alice@example.org>"] });
    const message = await encrypt("Meet at noon.", { to: [key.certificate], armor: true });
    const [block] = dearmor(message);
    const { data } = await decrypt(block.data, { keys: [key] });
    process.stdout.write(data);`;
  expect((await succeed(process.execPath, [user.write(program, "program.mjs")])).text).toBe("Meet at noon.");
});

test("the type declarations hold under a strict compiler, and refuse misuse", async () => {
  const program = `
    import { type Certificate, sign } from "sealwax";
    import { dearmor } from "sealwax/packets";
    declare const certificate: Certificate;
    // @ts-expect-error
    sign("A certificate cannot sign.", { signWith: [certificate] });
    // @ts-expect-error
    dearmor(1);`;
  const compiler = join(ROOT, "node_modules/typescript/bin/tsc");
  const options = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2023"];
  const args = [compiler, ...options, user.write(program, "program.mts")];
  expect(await execute(process.execPath, args, { cwd: user.folder })).toMatchObject({ status: 0, text: "" });
});

test.each(["chrome", "firefox"])("the extension for %s has every file that its manifest and pages name", (browser) => {
  const folder = join(installed, "dist", browser);
  const files = readdirSync(folder, { recursive: true });
  const named = files
    .filter((name) => name === "manifest.json" || name.endsWith(".html"))
    .flatMap((name) => readFileSync(join(folder, name), "utf8").match(/(?<=")[\w/-]+\.(js|css|html|png|svg)(?=")/g));
  expect(readJson(folder, "manifest.json").version).toBe(description.version);
  expect(named).toEqual(expect.arrayContaining(["background.js", "content-gmail.js", "reader.html", "reader.js"]));
  expect(files).toEqual(expect.arrayContaining([...named, "content-other.js"]));
});
