import { connect, disconnect, gnupgHost } from "./commands/connect.ts";
import { decryptCommand, encryptCommand } from "./commands/encryption.ts";
import { certifyUserId, validateUserId } from "./commands/identity.ts";
import { inspect } from "./commands/inspect.ts";
import { changeKeyPassword, extractCert, generate, mergeCerts, revokeKey } from "./commands/keys.ts";
import { listProfiles, version } from "./commands/meta.ts";
import { inlineDetach, inlineSign, inlineVerify, signCommand, verifyCommand } from "./commands/signatures.ts";
import { armorCommand, dearmorCommand } from "./commands/transport.ts";
import { updateKey } from "./commands/update-key.ts";
import type { Command } from "./lib/command.ts";

/** In the order of `--help`. */
export const COMMANDS: ReadonlyMap<string, Command> = new Map([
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
  ["connect", connect],
  ["disconnect", disconnect],
  ["gnupg-host", gnupgHost],
]);
