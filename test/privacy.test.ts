/** docs/privacy.md against the manifest and the worker. Lint rules keep requests to the files and hosts that it lists. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { findKeys } from "../background/features/find-keys/handlers.ts";
import { ROOT, readJson } from "../scripts/lib/run.js";
import { startNetwork } from "./discovery/network.ts";

vi.mock("webextension-polyfill", () => import("./support/worker.ts"));

const { asked } = await startNetwork();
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

test("it names each host that a look-up asks", async () => {
  await findKeys["discovery.find"]({ address: "nobody@direct.example", clicked: true });
  const hosts = asked().map((host) => host.replace("direct.example", "DOMAIN"));
  expect(hosts).toContain("keys.openpgp.org");
  for (const host of hosts) expect(section("Network requests")).toContain(`\`${host}\``);
});
