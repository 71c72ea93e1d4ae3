/**
 * Who may import whom. Within a tree, a folder imports only from the lines above its own, so neighbours on one line do
 * not import each other. `features/*` stands for each folder in `features`, and `webmails/.` for the files that lie
 * directly in `webmails`. `uses` is all that the tree may import from outside. Tests are not bound by any of this.
 */
export const LAYERS = {
  "src/openpgp": {
    lines: [".", "armor", "crypto", "packet", "signature", "certificate", "key", "message"],
    packages: ["@noble", "fflate", "hash-wasm"],
  },
  "src/mail": { lines: ["."], uses: ["src/openpgp"], packages: ["postal-mime"] },
  "src/i18n": { lines: ["."] },
  "src/protocol": {
    lines: ["rpc", "model", "requests"],
    uses: ["src/i18n", "src/mail/address.ts", "src/mail/calendar.ts", "src/mail/display-headers.ts"],
    packages: ["webextension-polyfill"],
  },
  "src/cli": {
    lines: ["lib", "gnupg report", "commands", "."],
    uses: ["src/openpgp", "src/protocol", "manifest.json", "package.json"],
    packages: ["@noble"],
    node: true,
  },
  src: { lines: ["."], uses: ["src/openpgp"] },
  background: {
    lines: ["platform", "keyring", "sites", "vault", "mail", "discovery", "features/*", "rpc", "."],
    uses: ["src/openpgp", "src/mail", "src/i18n", "src/protocol"],
    packages: ["@noble/post-quantum", "fflate", "idb", "minisearch", "valibot", "webextension-polyfill"],
  },
  "content-scripts": {
    // The sites share a line with the shared code, which therefore cannot tell them apart.
    lines: [
      "dom",
      "webmails/.",
      "webmails/generic",
      "read",
      "webmails/* compose downloads",
      "writing page-api",
      "check",
      ".",
      "entries",
    ],
    uses: ["src/i18n", "src/protocol", "src/mail/blocks.ts"],
    packages: ["webextension-polyfill"],
  },
  ui: {
    lines: ["lib", "components", "features/*", "pages/dialogs/* pages/*"],
    uses: [
      "src/i18n",
      "src/protocol",
      "src/mail/address.ts",
      "src/mail/calendar.ts",
      "src/mail/display-headers.ts",
      "src/mail/plain-text.ts",
    ],
    packages: ["@zxcvbn-ts", "dompurify", "pdfjs-dist", "preact", "squire-rte", "webextension-polyfill"],
  },
};

/** What a tree must not reach by way of other files either. */
export const OUT_OF_REACH = {
  "content-scripts": { uses: ["src/openpgp"], packages: ["@noble", "preact"] },
  ui: { uses: ["src/openpgp"], packages: ["@noble"] },
};

/**
 * The only files that may import each other. The library's classes return one another: `Certificate.at` gives a view,
 * which has its certificate, and a secret key unlocks to a key that locks again.
 */
export const MUTUAL = [
  ["certificate", "validate", "view", "third-party"].map((name) => `src/openpgp/certificate/${name}.ts`),
  ["secret-key", "unlocked-key"].map((name) => `src/openpgp/key/${name}.ts`),
];
