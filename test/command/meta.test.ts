import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { usage } from "../../src/cli/help.ts";
import { COMMANDS } from "../../src/cli/subcommands.ts";
import { shell } from "./shell.ts";

const sh = shell();

test.each([
  ["version", `^sealwax ${manifest.version}\n$`],
  ["--debug version --extended", `^sealwax ${manifest.version}\n.`],
  ["version --backend", "^\\S+ \\d\\S+\n$"],
  ["version --sop-spec", "^draft-dkg-openpgp-stateless-cli-16\n$"],
  ["version --sopv", "^1\\.2\n$"],
  ["help verify", "^Usage: sealwax verify .*SIGNATURES CERTS"],
])("sealwax %s", async (line, pattern) => {
  expect(await sh.ok(`sealwax ${line}`)).toMatch(new RegExp(pattern));
});

test.each(["generate-key", "encrypt"])("%s has four profiles at most, and the reserved names", async (name) => {
  const list = await sh.ok(`sealwax list-profiles ${name}`);
  expect(list).toMatch(/^(\S+: .+\n){1,4}$/);
  expect(list).toMatch(/^.*\bdefault\b/);
  for (const reserved of ["security", "performance", "compatibility"]) expect(list).toContain(reserved);
});

test("--help lists every subcommand, and each one's help explains all its options", async () => {
  const overview = await sh.ok("sealwax --help");
  for (const [name, command] of COMMANDS) {
    expect(overview).toContain(`\n  ${name} `);
    for (const option of Object.keys(command.options ?? {}))
      expect(usage(name, command)).toMatch(new RegExp(`^  --${option}(=\\S+)? +\\w`, "m"));
  }
});
