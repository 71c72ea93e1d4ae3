import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Exit } from "../../src/cli/lib/failure.ts";
import { COMMANDS } from "../../src/cli/subcommands.ts";
import { shell } from "./shell.ts";

const manual = readFileSync(new URL("../../docs/command.md", import.meta.url), "utf8");
const sh = shell();

test("the examples run in order, and print what the manual shows below them", async () => {
  const examples = [...manual.matchAll(/^```sh\n(.*?)^```\n(?:\n```text\n(.*?)^```)?/gms)];
  expect(examples).not.toEqual([]);
  for (const [, script, shown] of examples) {
    const output = await sh.ok(script);
    if (shown) expect(output).toBe(shown);
  }
});

test("the manual has every subcommand with its options, and every exit code", () => {
  const items = manual.match(/^## Subcommands$.*?^## /ms)[0].match(/^- .*(\n {2}.*)*/gm);
  for (const [name, { options = {} }] of COMMANDS) {
    const item = items.find((text) => new RegExp(`^- \`${name}[ \`]`).test(text));
    expect(item, name).toBeDefined();
    for (const option of Object.keys(options)) if (option !== "no-armor") expect(item).toContain(`\`--${option}\``);
  }
  for (const code of Object.values(Exit)) expect(manual).toMatch(new RegExp(`^\\| ${code} +\\|`, "m"));
});
