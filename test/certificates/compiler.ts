import { fileURLToPath } from "node:url";
import { execute } from "../support/process.ts";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const SETTINGS = "--ignoreConfig --noEmit --strict --skipLibCheck --allowImportingTsExtensions --target es2023";
const ENVIRONMENT = "--module nodenext --lib es2024,dom,dom.iterable,dom.asynciterable --types node";

/** Runs the compiler on files, and gives its exit status and its complaints. */
export async function typeCheck(...files) {
  const args = ["node_modules/typescript/bin/tsc", ...`${SETTINGS} ${ENVIRONMENT}`.split(" "), ...files];
  const { status, text, stderr } = await execute(process.execPath, args, { cwd: ROOT });
  return { status, complaints: text + stderr };
}
