import { overview, usage } from "./help.ts";
import { Arguments } from "./lib/command.ts";
import { Failure, toFailure } from "./lib/failure.ts";
import { print, warn } from "./lib/io.ts";
import { COMMANDS } from "./subcommands.ts";

/** Runs one command line. Options may stand before the subcommand as well as after it. */
export async function dispatch(words: readonly string[]): Promise<void> {
  if (words[0] === "help") return dispatch([...words.slice(1), "--help"]);
  const position = words.findIndex((word) => !word.startsWith("-"));
  if (position < 0) {
    if (words.includes("--help") || words.includes("-h")) return print(overview(COMMANDS));
    if (words.includes("--version")) return dispatch(["version"]);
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
