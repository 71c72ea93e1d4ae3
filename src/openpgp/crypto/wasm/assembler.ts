/**
 * Builds WebAssembly modules from TypeScript when they are first needed, by section 5.5 of the WebAssembly 2.0
 * specification. A kernel is one such module with its memory. The text form of each is in test/wasm/.
 */
import { fromHex, utf8 } from "../../bytes.ts";
import { platform, source } from "../../platform.ts";
import { type Code, i32, leb } from "./instructions.ts";

/** As code, a variable gives its value. */
export type Variable = readonly [get: number, index: Code];

const [LOOP, NO_RESULT, END, BRANCH_IF, GET, SET] = [0x03, 0x40, 0x0b, 0x0d, 0x20, 0x21];
const [FUNCTION_TYPE, FUNCTION, MEMORY] = [0x60, 0, 2];
const SECTIONS = { types: 1, imports: 2, functions: 3, exports: 7, code: 10 };
const MAGIC_AND_VERSION = [...utf8("\0asm"), 1, 0, 0, 0];
const PAGE = 1 << 16;

const flatten = (code: Code): number[] => ([code] as number[]).flat(Number.POSITIVE_INFINITY);
const list = (items: readonly Code[]): Code => [leb(items.length), items];
const sized = (code: Code): Code => list(flatten(code));
const name = (text: string): Code => list([...utf8(text)]);

export const times = <T>(length: number, make: (i: number) => T): T[] => Array.from({ length }, (_, i) => make(i));

/** The statements of one function. Each call adds to them. */
export class Body {
  readonly parameters: readonly Variable[];
  readonly #types: number[] = [];
  readonly #code: Code[] = [];

  constructor(parameterCount: number) {
    this.parameters = times(parameterCount, (i) => [GET, i]);
  }

  run(...statements: Code[]): void {
    this.#code.push(statements);
  }

  declare({ type }: { readonly type: number }, value: Code): Variable {
    const variable = [GET, leb(this.parameters.length + this.#types.length)] as const;
    this.#types.push(type);
    this.set(variable, value);
    return variable;
  }

  set([, index]: Variable, value: Code): void {
    this.run(value, SET, index);
  }

  /** Computes all the values before it changes a variable. */
  setAll(variables: readonly Variable[], values: readonly Code[]): void {
    this.run(values, ...variables.toReversed().map(([, index]) => [SET, index]));
  }

  /** Runs `step` once, and again for as long as `cursor`, moved on by `stride`, is below `end`. */
  loop(cursor: Variable, end: Code, stride: number, step: () => void): void {
    this.run(LOOP, NO_RESULT);
    step();
    this.set(cursor, i32.add(cursor, i32.of(stride)));
    this.run(i32.below(cursor, end), BRANCH_IF, 0, END);
  }

  get code(): Code {
    return sized([list(this.#types.map((type) => [1, type])), this.#code, END]);
  }
}

/** Writes a function that takes an `i32` for each further parameter, and leaves its results in memory. */
export type Routine = (body: Body, ...parameters: Variable[]) => void;

function assemble(routines: Readonly<Record<string, Routine>>): Uint8Array<ArrayBuffer> {
  const bodies = Object.values(routines).map((routine) => {
    const body = new Body(routine.length - 1);
    routine(body, ...body.parameters);
    return body;
  });
  const section = (id: number, entries: readonly Code[]): Code => [id, sized(list(entries))];
  const types = bodies.map(({ parameters }) => [FUNCTION_TYPE, list(parameters.map(() => i32.type)), list([])]);
  const anySize = [0, 0];
  const sections = {
    types,
    imports: [[name("host"), name("memory"), MEMORY, anySize]],
    functions: bodies.map((_, i) => i),
    exports: Object.keys(routines).map((key, i) => [name(key), FUNCTION, i]),
    code: bodies.map(({ code }) => code),
  };
  const keys = Object.keys(SECTIONS) as (keyof typeof SECTIONS)[];
  return new Uint8Array(flatten([MAGIC_AND_VERSION, keys.map((key) => section(SECTIONS[key], sections[key]))]));
}

export type Kernel<Name extends string> = Readonly<Record<Name, (...parameters: number[]) => void>> & {
  readonly memory: Uint8Array;
};

/**
 * The bytes of each kernel's module, by name. `npm run wasm` writes them out.
 * @knipignore
 */
export const MODULES = new Map<string, () => Uint8Array>();

/** A module of one function, `(drop (i8x16.splat (i32.const 0)))`. A fault in `assemble` cannot reach it. */
const SIMD_PROBE = "0061736d01000000010401600000030201000a090107004100fd0f1a0b";

/** A content security policy can forbid all WebAssembly, and an old processor can lack SIMD, which each kernel uses. */
export function isWasmForbidden(): boolean {
  try {
    new WebAssembly.Module(source(fromHex(SIMD_PROBE)));
    return false;
  } catch {
    return true;
  }
}

/** Gives `null` if the platform forbids it. Any other failure is a bug, which the portable code must not hide. */
function compile(bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(bytes);
  } catch (error) {
    // With a RangeError, Chromium before 115 forbids compiling more than 4 KB on a page's main thread.
    if (error instanceof RangeError || isWasmForbidden()) return null;
    throw error;
  }
}

function instantiate<Name extends string>(module: WebAssembly.Module, memoryBytes: number): Kernel<Name> | undefined {
  try {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(memoryBytes / PAGE) });
    const { exports } = new WebAssembly.Instance(module, { host: { memory } });
    return { ...exports, memory: new Uint8Array(memory.buffer) } as Kernel<Name>;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/**
 * Returns a function that gives the routines with their memory, or nothing if the platform cannot. All callers share
 * one instance: each must be done with its memory before it awaits, and leave no secret there.
 */
export function sharedKernel<Name extends string>(
  moduleName: string,
  routines: Readonly<Record<Name, Routine>>,
  memoryBytes: number,
): () => Kernel<Name> | undefined {
  MODULES.set(moduleName, () => assemble(routines));
  let module: WebAssembly.Module | null | undefined;
  let instance: Kernel<Name> | undefined;
  return () => {
    if (!platform.webAssembly) return undefined;
    if (module === undefined) module = compile(assemble(routines));
    if (module) instance ??= instantiate(module, memoryBytes);
    return instance;
  };
}
