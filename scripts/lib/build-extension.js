import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { describedIn, messageName, readCatalogue } from "../locales/catalogue.js";
import { licencesOf } from "./licences.js";
import { copyPdfJs } from "./pdf-js.js";
import { fail, ROOT, readJson } from "./run.js";

/** Each folder of `ui/pages` or `ui/pages/dialogs` that has an entry is a page. */
const PAGES = Object.fromEntries(
  ["ui/pages", "ui/pages/dialogs"].flatMap((folder) =>
    readdirSync(join(ROOT, folder))
      .map((name) => [name, `${folder}/${name}/index.tsx`])
      .filter(([, entry]) => existsSync(join(ROOT, entry))),
  ),
);

/** One for each built-in site, and one for all others. */
const CONTENT_SCRIPTS = Object.fromEntries(
  readdirSync(join(ROOT, "content-scripts/entries")).map((file) => [
    `content-${basename(file, ".ts")}`,
    `content-scripts/entries/${file}`,
  ]),
);

/** The parts of the content script that most frames never need. */
const ON_DEMAND = Object.fromEntries(
  readdirSync(join(ROOT, "content-scripts"))
    .map((name) => [`on-demand-${name}`, `content-scripts/${name}/on-demand.ts`])
    .filter(([, entry]) => existsSync(join(ROOT, entry))),
);

/** In bytes. Every frame of a webmail page loads one. */
const CONTENT_SCRIPT_LIMIT = 30_000;

/** The source manifest is in plain English, and the built ones refer to `_locales`. */
function localised(manifest) {
  const english = readCatalogue("en");
  for (const part of describedIn(manifest)) {
    const name = messageName(part.description);
    // A browser refuses to load a manifest that names a missing message.
    if (name in english) part.description = `__MSG_${name}__`;
  }
  return { ...manifest, default_locale: "en" };
}

/** What a page forbids itself beyond the manifest's policy. */
const POLICIES = { preview: "connect-src 'none'; img-src 'self' data:" };

/** The styles are in the page, which spares each reader a request. */
function page(name, styles) {
  const policy = name in POLICIES ? `<meta http-equiv="Content-Security-Policy" content="${POLICIES[name]}">` : "";
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">${policy}
    <meta name="viewport" content="width=device-width">
    <title>Sealwax</title>
    <link rel="icon" href="icons/32.png">
    <style>${styles.trim()}</style>
    <script defer src="${name}.js"></script>
  </head>
  <body></body>
</html>
`;
}

/** Firefox's event page starts threads itself, and its `idle` never tells that the screen is locked. */
const inFirefox = (permissions) => permissions.filter((name) => !["offscreen", "idle"].includes(name));

/** Each browser warns of the other's keys, and Firefox has an event page where Chromium has a service worker. */
function manifests() {
  const { key, minimum_chrome_version, storage, browser_specific_settings, ...common } = localised(
    readJson("manifest.json"),
  );
  const { version } = readJson("package.json");
  return {
    chrome: { ...common, version, key, minimum_chrome_version, storage },
    firefox: {
      ...common,
      version,
      browser_specific_settings,
      permissions: inFirefox(common.permissions),
      optional_permissions: inFirefox(common.optional_permissions),
      background: { scripts: [common.background.service_worker] },
    },
  };
}

/** The thread that derives keys, and the page that holds it in Chromium. */
const S2K_THREAD = {
  s2k: "background/platform/s2k-thread/thread.ts",
  offscreen: "background/platform/s2k-thread/offscreen.ts",
};

const BUNDLE = { bundle: true, format: "iife", target: "es2023", logLevel: "warning", metafile: true };

function checkSizes(folder) {
  for (const name of Object.keys({ ...CONTENT_SCRIPTS, ...ON_DEMAND })) {
    const { size } = statSync(join(folder, `${name}.js`));
    if (size > CONTENT_SCRIPT_LIMIT) fail(`${name}.js has ${size} bytes, and may have ${CONTENT_SCRIPT_LIMIT}.`);
  }
}

/** Writes the folders `chrome` and `firefox` in `into`. With `debug`, the code is not minified, and has source maps. */
export async function buildExtension(into = join(ROOT, "dist"), { debug = false } = {}) {
  const [chrome, firefox] = ["chrome", "firefox"].map((name) => join(into, name));
  for (const folder of [chrome, firefox]) rmSync(folder, { recursive: true, force: true });
  // The maps are inline because a webmail's page may not fetch a content script's.
  const options = { ...BUNDLE, absWorkingDir: ROOT, outdir: chrome, minify: !debug, sourcemap: debug && "inline" };
  const bundle = async (entryPoints, more) => (await build({ ...options, entryPoints, ...more })).metafile;
  const alias = { "webextension-polyfill": "./content-scripts/dom/native-browser.ts" };
  const { reader, ...pages } = PAGES;
  const bundles = [
    bundle({
      background: "background/index.ts",
      ...S2K_THREAD,
      strength: "ui/lib/passphrase-strength/worker.ts",
      ...pages,
    }),
    // What loads with every mail goes without the polyfill.
    bundle({ ...CONTENT_SCRIPTS, reader }, { alias }),
    ...Object.entries(ON_DEMAND).map(([name, entry]) =>
      bundle({ [name]: entry }, { alias, globalName: name.replace("on-demand-", "sealwax_") }),
    ),
  ];
  // If one fails, the other must not write into the next build.
  await Promise.allSettled(bundles);
  const metafiles = await Promise.all(bundles);
  if (!debug) checkSizes(chrome);
  for (const name of Object.keys(PAGES)) {
    const styles = join(chrome, `${name}.css`);
    writeFileSync(join(chrome, `${name}.html`), page(name, readFileSync(styles, "utf8")));
    rmSync(styles);
  }
  writeFileSync(join(chrome, "offscreen.html"), page("offscreen", ""));
  cpSync(join(ROOT, "ui/icons"), join(chrome, "icons"), { recursive: true });
  cpSync(join(ROOT, "_locales"), join(chrome, "_locales"), { recursive: true });
  const pdfJs = copyPdfJs(join(chrome, "pdf"));
  writeFileSync(
    join(chrome, "LICENSES.txt"),
    [licencesOf(...metafiles, pdfJs.metafile), ...pdfJs.notices].join("\n\n"),
  );
  cpSync(chrome, firefox, { recursive: true });
  cpSync(join(ROOT, "background/platform/managed-schema.json"), join(chrome, "managed-schema.json"));
  for (const [name, manifest] of Object.entries(manifests())) {
    writeFileSync(join(into, name, "manifest.json"), `${JSON.stringify(manifest, undefined, 2)}\n`);
  }
}
