import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { dispatch } from "../../src/cli/dispatch.ts";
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

// These fail before any stream is touched, so they need no process of their own.
test.each([
  [1, "decrypt --session-key-out=nowhere/key alice.key", /folder does not exist/],
  [19, "verify text.sig", /CERTS is missing/],
  [19, "encrypt", /certificate, or --with-password/],
  [19, "decrypt", /Give a key/],
  [19, "inline-detach", /--signatures-out/],
  [19, "certify-userid alice.key", /--userid/],
  [19, "generate-key --profile --no-armor", /--profile needs a value/],
  [23, "decrypt --verify-not-before=now alice.key", /--verify-with/],
  [37, "sign --as=clearsigned alice.key", /binary, text/],
  [37, "extract-cert alice.key", /standard input/],
  [37, "verify --not-after=2024-02-30 text.sig alice.cert", /not a date/],
  [37, "inspect --at=2024-05-17T12:00:00 alice.cert", /no time zone/],
  [37, "inspect one.cert two.cert", /"two.cert" is one too many$/],
  [61, "sign @ENV:constructor", /not set/],
  [61, "encrypt --with-password=hunter2", /does not exist; a password is given in a file/],
  [61, "sign ", /name of an input file is empty/],
  [83, "version --backend --extended", /one option/],
  [83, "decrypt --session-key-out=o --verifications-out=./o --verify-with=bob.cert alice.key", /two outputs/],
  [89, "list-profiles sign", /no profiles/],
])("the command line alone gives %i: %s", async (exit, line, cause) => {
  await expect(dispatch(line.split(" "))).rejects.toMatchObject({ exit, message: expect.stringMatching(cause) });
});
