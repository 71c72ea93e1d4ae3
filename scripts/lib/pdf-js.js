/** Puts pdf.js into a build as it is published, for the preview window to load when it shows a PDF. */
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./run.js";

const PACKAGE = "node_modules/pdfjs-dist";

/** By the kinds that pdf.js asks for: the folder, and which of its files. The system has the other standard fonts. */
const DATA = {
  cMap: ["cmaps", /\.bcmap$/],
  standardFontData: ["standard_fonts", /^Foxit(Symbol|Dingbats)\.pfb$/],
  wasm: ["wasm", /^(openjpeg|jbig2)\.wasm$/],
};

/** A worker has the manifest's policy and not its page's, so its ways to the network are taken from it. */
const START_WORKER = `import "./worker.js";
for (const name of ["fetch", "XMLHttpRequest", "WebSocket", "WebSocketStream", "WebTransport", "EventSource", "caches", "Worker"])
  for (let scope = globalThis; scope; scope = Object.getPrototypeOf(scope)) delete scope[name];
`;

/** Gives what the list of licences needs: the package as a bundle would name it, and the notices of its data. */
export function copyPdfJs(into) {
  mkdirSync(into);
  const from = (...path) => join(ROOT, PACKAGE, ...path);
  // The legacy build is the one that runs on the oldest browsers that the manifest names.
  cpSync(from("legacy/build/pdf.min.mjs"), join(into, "library.js"));
  cpSync(from("legacy/build/pdf.worker.min.mjs"), join(into, "worker.js"));
  writeFileSync(join(into, "start-worker.js"), START_WORKER);
  const notices = Object.entries(DATA).flatMap(([kind, [folder, wanted]]) => {
    const names = readdirSync(from(folder)).sort();
    const files = names
      .filter((name) => wanted.test(name))
      .map((name) => [name, readFileSync(from(folder, name), "base64")]);
    writeFileSync(
      join(into, `${kind}.js`),
      `export default ${JSON.stringify(Object.fromEntries(files), undefined, 1)};\n`,
    );
    return names
      .filter((name) => /^LICENSE(?!.*(LIBERATION|QCMS))/.test(name))
      .map((name) => `=== pdfjs-dist, ${folder}/${name}\n\n${readFileSync(from(folder, name), "utf8")}`);
  });
  return { metafile: { inputs: { [`${PACKAGE}/legacy/build/pdf.min.mjs`]: {} } }, notices };
}
