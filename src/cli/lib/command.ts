/** What a subcommand is, and how its arguments are read. */
import { parseArgs } from "node:util";
import { type ExitOverrides, Failure } from "./failure.ts";

export interface Command {
  readonly summary: string;
  /** Each option's name, with the name of its value or "" for a switch. A value ending in "..." may be repeated. */
  readonly options?: Readonly<Record<string, string>>;
  /** Older names of options, which still work. */
  readonly renamed?: Readonly<Record<string, string>>;
  /** The positional arguments: one in brackets is optional, and one ending in "..." may be repeated. */
  readonly operands?: readonly string[];
  /** Standard input and output, as the synopsis shows them. */
  readonly streams?: string;
  readonly exits?: ExitOverrides;
  run(args: Arguments): Promise<void>;
}

export class Arguments {
  readonly operands: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor({ options = {}, renamed = {} }: Command, words: readonly string[], warn: (message: string) => void) {
    const known = new Map(Object.entries({ ...options, debug: "", help: "" }));
    const types = [...known.keys(), ...Object.keys(renamed)].map((name) => [
      name,
      { type: known.get(name) === "" ? "boolean" : "string" },
    ]);
    const { tokens } = parseArgs({ args: [...words], options: Object.fromEntries(types), strict: false, tokens: true });
    for (const token of tokens) {
      if (token.kind === "positional") this.operands.push(token.value);
      if (token.kind !== "option") continue;
      const name = Object.hasOwn(renamed, token.name)
        ? renamed[token.name]
        : token.rawName === "-h"
          ? "help"
          : token.name;
      if (Object.hasOwn(renamed, token.name)) warn(`${token.rawName} is deprecated: use --${name}`);
      const shape = known.get(name);
      if (shape === undefined) throw new Failure("unsupportedOption", `There is no option ${token.rawName} here`);
      const tookNextOption = !token.inlineValue && token.value?.startsWith("--");
      if (shape && (!token.value || tookNextOption)) throw new Failure("missingArgument", `--${name} needs a value`);
      if (!shape && token.value !== undefined) throw new Failure("unsupportedOption", `--${name} takes no value`);
      if (shape && !shape.endsWith("...") && this.has(name))
        throw new Failure("incompatibleOptions", `--${name} is given twice`);
      this.#values.set(name, [...this.all(name), token.value ?? ""]);
    }
  }

  checkOperands({ operands = [], streams }: Command): void {
    const missing = operands.filter((operand) => !operand.startsWith("["))[this.operands.length];
    if (missing) throw new Failure("missingArgument", `The argument ${missing.replace("...", "")} is missing`);
    if (this.operands.length > operands.length && !operands.at(-1)?.includes("...")) {
      const advice = streams?.startsWith("<") ? ": data goes to standard input" : "";
      throw new Failure(
        "unsupportedOption",
        `The argument "${this.operands[operands.length]}" is one too many${advice}`,
      );
    }
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  all(name: string): string[] {
    return this.#values.get(name) ?? [];
  }

  get(name: string): string | undefined {
    return this.all(name)[0];
  }

  /** The option's value, which has to be one of `choices`. The first is the default. */
  choice<const T extends string>(name: string, choices: readonly T[]): T {
    const value = this.get(name) ?? choices[0];
    const chosen = choices.find((choice) => choice === value);
    if (!chosen) throw new Failure("unsupportedOption", `--${name} is one of ${choices.join(", ")}, not "${value}"`);
    return chosen;
  }

  get armor(): boolean {
    return !this.has("no-armor");
  }
}
