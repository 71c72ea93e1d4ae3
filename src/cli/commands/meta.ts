import manifest from "../../../package.json" with { type: "json" };
import type { Command } from "../lib/command.ts";
import { Failure } from "../lib/failure.ts";
import { print } from "../lib/io.ts";
import { ENCRYPTION_PROFILES, KEY_PROFILES, type Profile } from "../lib/profiles.ts";

const NAME = `sealwax ${manifest.version}`;
const VERSIONS = {
  backend: NAME,
  extended: `${NAME}\nRFC 9580, RFC 9980 and LibrePGP, on Node.js ${process.versions.node}`,
  "sop-spec": "draft-dkg-openpgp-stateless-cli-16",
  sopv: "1.2",
};

export const version: Command = {
  summary: "Print the version",
  options: { backend: "", extended: "", "sop-spec": "", sopv: "" },
  async run(args) {
    const asked = Object.entries(VERSIONS).filter(([option]) => args.has(option));
    if (asked.length > 1) throw new Failure("incompatibleOptions", "version takes one option at most");
    await print(`${asked[0]?.[1] ?? NAME}\n`);
  },
};

const PROFILES = new Map<string, readonly Profile<unknown>[]>([
  ["generate-key", KEY_PROFILES],
  ["encrypt", ENCRYPTION_PROFILES],
]);

export const listProfiles: Command = {
  summary: "List the profiles of generate-key or encrypt",
  operands: ["SUBCOMMAND"],
  async run({ operands: [subcommand] }) {
    const profiles = PROFILES.get(subcommand);
    if (!profiles) throw new Failure("unsupportedProfile", `"${subcommand}" has no profiles`);
    const line = ({ name, description, aliases }: Profile<unknown>): string =>
      `${name}: ${description}${aliases.length > 0 ? ` (aliases: ${aliases.join(", ")})` : ""}\n`;
    await print(profiles.map(line).join(""));
  },
};
