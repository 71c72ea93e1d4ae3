/** Serves on loopback what the rows need: their own code, keys that GnuPG makes, and Debian's keyring. */
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "../../scripts/lib/run.js";
import { PASSPHRASE } from "./rows.js";

function gnupgKey(algorithm) {
  const home = mkdtempSync(join(tmpdir(), "sealwax-"));
  const common = ["--homedir", home, "--batch", "--pinentry-mode=loopback", "--passphrase", PASSPHRASE];
  const gpg = (...args) => execFileSync("gpg", [...common, ...args], { stdio: "pipe" });
  try {
    gpg("--quick-generate-key", "Alice <alice@example.org>", algorithm);
    return gpg("--export-secret-keys");
  } finally {
    execFileSync("gpgconf", ["--homedir", home, "--kill", "all"]);
    rmSync(home, { recursive: true, force: true });
  }
}

async function bundle() {
  const entryPoints = [join(ROOT, "bench/engine/runner.js")];
  return (await build({ entryPoints, bundle: true, format: "esm", write: false })).outputFiles[0].contents;
}

const FILES = {
  "/": () => "<!doctype html>",
  "/runner.js": bundle,
  "/curve25519.key": () => gnupgKey("future-default"),
  "/rsa.key": () => gnupgKey("default"),
  "/keyring": () => readFileSync("/usr/share/keyrings/debian-maintainers.gpg"),
};

export async function serveInputs() {
  const made = {};
  const server = createServer(async ({ url }, response) => {
    made[url] ??= await FILES[url]?.();
    response.writeHead(made[url] ? 200 : 404, { "content-type": url === "/" ? "text/html" : "text/javascript" });
    response.end(made[url]);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}
