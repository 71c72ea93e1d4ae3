/** docs/privacy.md against the manifest and the source. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesIn } from "../scripts/lib/archive.js";
import { ROOT, readJson } from "../scripts/lib/run.js";

const manifest = readJson("manifest.json");
const sections = readFileSync(join(ROOT, "docs/privacy.md"), "utf8").split(/^## /m);
const section = (title) => sections.find((text) => text.startsWith(title));

/** The code words before the colon of each item in a section's list. */
const explainedIn = (title) =>
  section(title)
    .match(/^- .*?`: /gms)
    .flatMap((lead) => lead.split("`").filter((_, i) => i % 2));

test("it explains each permission of the manifest, and no other", () => {
  const { required, optional } = manifest.browser_specific_settings.gecko.data_collection_permissions;
  const hosts = [...manifest.host_permissions, ...manifest.content_scripts.flatMap(({ matches }) => matches)];
  expect(required).toEqual(["none"]);
  expect(new Set(explainedIn("Permissions at installation"))).toEqual(new Set([...manifest.permissions, ...hosts]));
  expect(new Set(explainedIn("Permissions that Sealwax asks for later"))).toEqual(
    new Set([...manifest.optional_permissions, ...manifest.optional_host_permissions, ...optional]),
  );
});

const source = Object.entries(filesIn(ROOT, ["background", "content-scripts", "ui", "src"]))
  .filter(([name]) => /(?<!\.test)\.tsx?$/.test(name))
  .map(([name, bytes]) => ({ name, code: String(bytes) }));

test("only the files whose requests it lists can make one", () => {
  const requesting = source.filter(({ code }) =>
    /\b(fetch\(|XMLHttpRequest|WebSocket|EventSource|sendBeacon)/.test(code),
  );
  expect(requesting.map(({ name }) => name).sort()).toEqual([
    "background/discovery/http.ts",
    "background/mail/fetch-source.ts",
    "content-scripts/webmails/mail-source.ts",
  ]);
});

test("it names each host that the worker has built in", () => {
  const worker = source.filter(({ name }) => name.startsWith("background/"));
  const hosts = worker.flatMap(({ code }) => code.match(/(?<=["`]https?:\/\/)\w[\w.-]*/g) ?? []);
  expect(hosts).toContain("keys.openpgp.org");
  for (const host of hosts) expect(section("Network requests")).toContain(`\`${host}`);
});
