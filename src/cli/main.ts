import { platform } from "../openpgp/platform.ts";
import { dispatch } from "./dispatch.ts";
import { toFailure } from "./lib/failure.ts";
import { warn } from "./lib/io.ts";
import { nodePlatform } from "./node-platform.ts";

/** Exits at once, because a standard input that is still open would keep the process waiting. */
function fail(error: unknown): never {
  const { message, exit } = toFailure(error);
  warn(message);
  process.exit(exit);
}

Object.assign(platform, nodePlatform);
process.on("uncaughtException", fail);
dispatch(process.argv.slice(2)).catch(fail);
