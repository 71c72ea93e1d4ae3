import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../scripts/lib/run.js";
import { scan } from "../scripts/locales/source.js";
import { messageName } from "../src/i18n/i18n.ts";
import { execute, scratch } from "./support/process.ts";

const IMPORTS = 'import { plural, t } from "./i18n.ts"; import { rich } from "./i18n-jsx.tsx";';
const found = (code, kind) => scan(`${IMPORTS}\n${code}`, "ui/page.tsx")[kind].map(({ text }) => text);

test("every marked sentence is found, however deep, and nothing in a comment", () => {
  const code = `// t("Comment")
    <p title={t('Say "hi"')}>{rich("By {name}", { name: <b>{plural(n, "One key", \`{count} keys\`)}</b> })}</p>`;
  expect(found(code, "sentences")).toEqual(['Say "hi"', "By {name}", "One key", "{count} keys"]);
  expect(found(code, "bypasses")).toEqual([]);
});

test("an error's detail can be marked too", () => {
  expect(found('throw new ExtensionError("limit", t("It is too long"))', "sentences")).toEqual(["It is too long"]);
});

test.each([
  ["<p>Hello</p>", ["Hello"]],
  ['<input aria-label="Name" placeholder={"Find"} class="wide input" type="text" />', ["Name", "Find"]],
  ['<Field label={kind === "own" ? "Mine" : t("Theirs")} title={name ?? "Nobody"} />', ["Mine", "Nobody"]],
  [`<>{busy && "Wait"}{\`\${count} keys\`}</>`, ["Wait", "… keys"]],
  ['const advice = { late: "Try again later." }', ["Try again later."]],
  ['t("Hello " + name)', ["t() needs a plain string"]],
  ['<h1 onClick={() => ask("lock")}>Sealwax · <code>npm test</code></h1>', []],
  ['throw new Error("Only developers read this")', []],
])("what bypasses translation in %s", (code, expected) => {
  expect(found(code, "bypasses")).toEqual(expected);
});

test("the command lists what is missing, merges the good translations of a file, and drops stale ones", async () => {
  const project = scratch();
  onTestFinished(project.remove);
  for (const name of ["scripts", "src/i18n/i18n.ts", "manifest.json", "package-lock.json"]) {
    cpSync(join(ROOT, name), project.path(name), { recursive: true, filter: (path) => !path.endsWith("node_modules") });
  }
  for (const name of ["ui", "background", "content-scripts", "src/protocol"]) mkdirSync(project.path(name));
  symlinkSync(join(ROOT, "node_modules"), project.path("node_modules"));
  const locales = (...args) => execute(process.execPath, [project.path("scripts/locales.js"), ...args]);
  const german = () => JSON.parse(readFileSync(project.path("_locales/de/messages.json"), "utf8"));

  project.write(`${IMPORTS} t("Hello {name}"); t("Bye {name}")`, "ui/page.tsx");
  const file = { "Hello {name}": "Hallo {name}", "Bye {name}": "Tschüs {Name}", Gone: "Weg" };
  const merged = await locales("de", project.write(`\ufeff${JSON.stringify(file)}`));
  expect(merged.status).toBe(1);
  expect(merged.stderr).toContain('"Bye {name}" needs exactly these placeholders: {name}');
  expect(merged.stderr).toContain('"Gone" is not in the source');
  expect(german()).toEqual({
    language: { message: "de" },
    [messageName("Hello {name}")]: {
      message: "Hallo {name}",
      description: "Model-written translation of: Hello {name}",
    },
  });

  project.write(`${IMPORTS} t("Bye {name}")`, "ui/page.tsx");
  expect(JSON.parse((await locales("de")).text)).toMatchObject({ "Bye {name}": "", "Write privately": "" });
  expect(german()).toEqual({ language: { message: "de" } });
});
