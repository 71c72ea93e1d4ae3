/** Inputs and outputs that are given by name: files, `@ENV:` and `@FD:` (the Stateless OpenPGP CLI's section 7.1). */
import { accessSync, constants, existsSync, lstatSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { toBytes } from "../../openpgp/bytes.ts";
import { cause, consume, readAll, wasPassed, writeAll } from "./descriptors.ts";
import { Failure } from "./failure.ts";

function descriptorOf(name: string): number | undefined {
  if (!name.startsWith("@")) return undefined;
  const match = /^@FD:(\d+)$/.exec(name);
  if (match) return Number(match[1]);
  throw new Failure("unsupportedPrefix", `${name} cannot be used here; for a file of that name, write ./${name}`);
}

function readVariable(name: string): Uint8Array {
  const value = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  if (value === undefined) throw new Failure("missingInput", `The environment variable ${name} is not set`);
  // Node turns octets that are not UTF-8 into the replacement character. Linux still has them as they were.
  if (!value.includes("\ufffd") || !existsSync("/proc/self/environ")) return toBytes(value);
  const entries = readFileSync("/proc/self/environ", "latin1").split("\0");
  const entry = entries.find((one) => one.startsWith(`${name}=`));
  return toBytes(entry ? Buffer.from(entry.slice(name.length + 1), "latin1") : value);
}

/** `advice` is added to the complaint about a file that is not there. */
export function readInput(name: string, advice = ""): Uint8Array {
  if (name === "") throw new Failure("missingInput", "The name of an input file is empty");
  if (name.startsWith("@") && existsSync(name)) {
    throw new Failure("ambiguousInput", `${name} is both a designator and a file; for the file, write ./${name}`);
  }
  if (name.startsWith("@ENV:")) return readVariable(name.slice(5));
  const descriptor = name === "/dev/stdin" ? 0 : descriptorOf(name);
  if (descriptor !== undefined) {
    if (!wasPassed(descriptor)) throw new Failure("missingInput", `${name} cannot be read: it is not open`);
    consume(descriptor);
  }
  try {
    return descriptor === undefined ? toBytes(readFileSync(name)) : readAll(descriptor);
  } catch (error) {
    const isAbsent = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new Failure("missingInput", `${name} cannot be read: ${cause(error)}${isAbsent ? advice : ""}`);
  }
}

const destinations = new Set<string | number>();

/** Checks a destination before any work is done, and returns the function that fills it. */
export function prepareOutput(name: string | undefined, { secret = false } = {}): (data: string | Uint8Array) => void {
  if (name === undefined) return () => {};
  const unwritable = (why: string): Failure => new Failure("unspecified", `${name} cannot be written: ${why}`);
  const target = descriptorOf(name) ?? resolve(name);
  if (destinations.has(target)) throw new Failure("incompatibleOptions", `${name} is given for two outputs`);
  destinations.add(target);
  if (typeof target === "number" && !wasPassed(target)) throw unwritable("it is not open");
  if (typeof target === "string") {
    let exists: unknown;
    try {
      exists = lstatSync(target, { throwIfNoEntry: false });
      if (!exists) accessSync(dirname(target), constants.W_OK);
    } catch (error) {
      throw unwritable(existsSync(dirname(target)) ? cause(error) : "its folder does not exist");
    }
    const advice = target.startsWith("/dev/") ? "; for a descriptor, write @FD:NUMBER" : "";
    if (exists) throw new Failure("outputExists", `${name} already exists${advice}`);
  }
  return (data) => {
    try {
      if (typeof target === "number") writeAll(target, toBytes(data));
      else writeFileSync(target, data, { flag: "wx", mode: secret ? 0o600 : 0o666 });
    } catch (error) {
      throw unwritable(cause(error));
    }
  };
}
