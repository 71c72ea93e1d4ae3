/** The check of the layers, on trial imports in a tree of their own. */
import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../scripts/lib/run.js";
import { execute, scratch } from "./support/process.ts";

/** Each import is `from -> to`, and takes only a type, which a compiler would drop. */
async function check(imports) {
  const tree = scratch();
  onTestFinished(tree.remove);
  symlinkSync(join(ROOT, "node_modules"), tree.path("node_modules"));
  const files = {};
  for (const [i, [from, to]] of imports.map((line) => line.split(" -> ")).entries()) {
    const isFile = /\.tsx?$/.test(to);
    if (isFile) files[to] ??= "";
    files[from] =
      `import type { T${i} } from "${isFile ? `./${relative(dirname(from), to)}` : to}";\n${files[from] ?? ""}`;
  }
  for (const [name, code] of Object.entries(files)) {
    mkdirSync(dirname(tree.path(name)), { recursive: true });
    tree.write(code, name);
  }
  return execute(process.execPath, [join(ROOT, "scripts/layers/check.js"), tree.folder]);
}

test("imports that follow the table pass", async () => {
  const { status, stderr } = await check([
    "src/openpgp/message/a.ts -> src/openpgp/crypto/wasm/a.ts",
    "src/openpgp/crypto/a.ts -> src/openpgp/a.ts",
    "src/cli/lib/a.ts -> node:fs",
    "background/features/read/a.ts -> background/features/read/b.ts",
    "background/features/read/a.ts -> background/keyring/a.ts",
    "background/index.ts -> background/features/read/a.ts",
    "content-scripts/read/a.ts -> src/mail/blocks.ts",
    "content-scripts/webmails/gmail/a.ts -> content-scripts/webmails/generic/a.ts",
    "ui/pages/dialogs/confirm/a.tsx -> ui/features/keys/a.tsx",
    "ui/components/a.tsx -> preact",
    "ui/lib/a.test.ts -> background/index.ts",
  ]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("each import that goes the wrong way is named", async () => {
  const wrong = [
    "src/openpgp/a.ts -> src/openpgp/armor/b.ts",
    "src/openpgp/packet/a.ts -> src/openpgp/signature/b.ts",
    "src/openpgp/key/a.ts -> src/mail/b.ts",
    "src/protocol/model/a.ts -> src/openpgp/b.ts",
    "background/platform/a.ts -> background/keyring/b.ts",
    "background/features/read/a.ts -> background/features/compose/b.ts",
    "background/rpc/a.ts -> ui/lib/b.ts",
    "content-scripts/dom/a.ts -> src/mail/b.ts",
    "content-scripts/read/a.ts -> content-scripts/webmails/gmail/b.ts",
    "content-scripts/webmails/outlook/a.ts -> content-scripts/webmails/gmail/b.ts",
    "ui/features/keys/a.tsx -> ui/features/backup/b.tsx",
    "ui/pages/popup/a.tsx -> ui/pages/manager/b.tsx",
    "ui/pages/dialogs/confirm/a.tsx -> ui/pages/dialogs/prompt/b.tsx",
  ];
  const packages = ["src/mail/a.ts -> node:fs", "content-scripts/compose/a.ts -> preact"];
  const { status, stderr } = await check([...wrong, ...packages]);
  expect(status).toBe(1);
  for (const line of wrong) expect(stderr).toContain(`layers: ${line}\n`);
  expect(stderr).toMatch(/^layers: src\/mail\/a.ts -> (node:)?fs$/m);
  expect(stderr).toMatch(/^layers: content-scripts\/compose\/a.ts -> node_modules\/preact\//m);
});

test.each([
  ["file-cycle", ["ui/lib/a.ts -> ui/lib/b.ts", "ui/lib/b.ts -> ui/lib/a.ts"]],
  ["folder-cycle", ["ui/lib/a.ts -> ui/lib/x/a.ts", "ui/lib/x/b.ts -> ui/lib/b.ts"]],
  ["folder-cycle", ["ui/lib/x/a.ts -> ui/lib/y/deep/a.ts", "ui/lib/y/b.ts -> ui/lib/x/deep/b.ts"]],
  ["folder-not-in-the-table", ["background/new/a.ts -> background/platform/a.ts"]],
  ["out-of-reach", ["content-scripts/read/a.ts -> src/mail/blocks.ts", "src/mail/blocks.ts -> src/openpgp/a.ts"]],
])("%s: %j", async (rule, imports) => {
  const { status, stderr } = await check(imports);
  expect(status).toBe(1);
  expect(new Set(stderr.match(/^[\w-]+(?=: )/gm))).toEqual(new Set([rule]));
});
