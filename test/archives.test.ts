/** What `npm run package` writes for the stores. */
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT, readJson } from "../scripts/lib/run.js";
import { execute, scratch, succeed } from "./support/process.ts";

const { version } = readJson("package.json");
const work = scratch();

/** Gives each archive's SHA-256. */
async function pack(project, folder, TZ) {
  const { text } = await succeed(process.execPath, [join(project, "scripts/package.js"), folder], { env: { TZ } });
  return text.match(/^[0-9a-f]{64}/gm);
}

const archive = (kind) => work.path(`first/sealwax-${version}-${kind}.zip`);

async function unpack(kind) {
  await succeed("unzip", ["-q", archive(kind), "-d", work.path(kind)]);
  return work.path(kind);
}

let hashes: string[];
beforeAll(async () => {
  hashes = await pack(ROOT, work.path("first"), "Pacific/Kiritimati");
});
afterAll(work.remove);

test("the source archive gives the same bytes again, in another folder and another time zone", async () => {
  const source = await unpack("source");
  symlinkSync(join(ROOT, "node_modules"), join(source, "node_modules"));
  expect(await pack(source, work.path("second"), "America/Adak")).toEqual(hashes);
  const { text } = await succeed("sha256sum", readdirSync(work.path("second")), { cwd: work.path("second") });
  expect(text.match(/^\w+/gm).sort()).toEqual(hashes.toSorted());
  expect(hashes).toHaveLength(4);
});

test("Chromium's archives differ only in the key, which the store refuses and which pins the id elsewhere", async () => {
  const [store, unpacked] = await Promise.all(["chrome", "chrome-unpacked"].map(unpack));
  const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8"));
  expect(manifestIn(store)).not.toHaveProperty("key");
  expect(manifestIn(unpacked)).toEqual({ ...manifestIn(store), key: readJson("manifest.json").key });
  await succeed("diff", ["--recursive", "--exclude=manifest.json", store, unpacked]);
  await succeed("diff", ["--recursive", unpacked, join(ROOT, "dist/chrome")]);
});

test("web-ext lint finds no error in Firefox's archive, and nothing against Android", async () => {
  const args = ["lint", "--source-dir", await unpack("firefox"), "--output=json", "--no-config-discovery"];
  const webExt = join(ROOT, "node_modules/web-ext/bin/web-ext.js");
  const { text } = await execute(process.execPath, [webExt, ...args], { env: { NO_UPDATE_NOTIFIER: "1" } });
  const { errors, warnings, metadata } = JSON.parse(text);
  expect(errors).toEqual([]);
  expect(readFileSync(work.path("firefox/LICENSES.txt"), "utf8")).toMatch(/=== pdfjs-dist \d.*\s+Apache License/);
  expect(warnings.filter((warning) => /android|UNSUPPORTED_API/i.test(JSON.stringify(warning)))).toEqual([]);
  expect(metadata).toMatchObject({ id: "{c629f570-df07-4906-be3c-9f2c8f919074}", version });
});
