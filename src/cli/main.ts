import { platform } from "../openpgp/crypto/platform.ts";
import { Arguments, type Command } from "./command.ts";
import { decryptCommand, encryptCommand } from "./commands/encryption.ts";
import { certifyUserId, validateUserId } from "./commands/identity.ts";
import { inspect } from "./commands/inspect.ts";
import { changeKeyPassword, extractCert, generate, mergeCerts, revokeKey } from "./commands/keys.ts";
import { listProfiles, version } from "./commands/meta.ts";
import { inlineDetach, inlineSign, inlineVerify, signCommand, verifyCommand } from "./commands/signatures.ts";
import { armorCommand, dearmorCommand } from "./commands/transport.ts";
import { updateKey } from "./commands/update-key.ts";
import { Failure, toFailure } from "./failure.ts";
import { overview, usage } from "./help.ts";
import { print, warn } from "./io.ts";
import { nodePlatform } from "./node-platform.ts";

const COMMANDS = new Map<string, Command>([
  ["version", version],
  ["list-profiles", listProfiles],
  ["generate-key", generate],
  ["change-key-password", changeKeyPassword],
  ["revoke-key", revokeKey],
  ["extract-cert", extractCert],
  ["update-key", updateKey],
  ["merge-certs", mergeCerts],
  ["certify-userid", certifyUserId],
  ["validate-userid", validateUserId],
  ["sign", signCommand],
  ["verify", verifyCommand],
  ["encrypt", encryptCommand],
  ["decrypt", decryptCommand],
  ["inline-sign", inlineSign],
  ["inline-verify", inlineVerify],
  ["inline-detach", inlineDetach],
  ["armor", armorCommand],
  ["dearmor", dearmorCommand],
  ["inspect", inspect],
]);

async function main(words: readonly string[]): Promise<void> {
  if (words[0] === "help") return main([...words.slice(1), "--help"]);
  const position = words.findIndex((word) => !word.startsWith("-"));
  if (position < 0) {
    if (words.includes("--help") || words.includes("-h")) return print(overview(COMMANDS));
    if (words.includes("--version")) return main(["version"]);
    throw new Failure("missingArgument", 'A subcommand is missing: "sealwax --help" lists them');
  }
  const name = words[position];
  const command = COMMANDS.get(name);
  if (!command)
    throw new Failure("unsupportedSubcommand", `There is no subcommand "${name}": "sealwax --help" lists them`);
  const args = new Arguments(command, words.toSpliced(position, 1), warn);
  if (args.has("help")) return print(usage(name, command));
  args.checkOperands(command);
  await command.run(args).catch((error) => {
    throw toFailure(error, command.exits);
  });
}

/** Exits at once, because a standard input that is still open would keep the process waiting. */
function fail(error: unknown): never {
  const { message, exit } = toFailure(error);
  warn(message);
  process.exit(exit);
}

Object.assign(platform, nodePlatform);
process.on("uncaughtException", fail);
main(process.argv.slice(2)).catch(fail);
