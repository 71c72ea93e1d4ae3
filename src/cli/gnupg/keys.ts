/** The keys that `--gnupg` stands for. */
import { isatty } from "node:tty";
import { UnlockedKey } from "../../openpgp/key/unlocked-key.ts";
import type { Arguments } from "../lib/command.ts";
import { Failure } from "../lib/failure.ts";
import { warn } from "../lib/io.ts";
import { readCertificates } from "../lib/key-files.ts";
import { Agent } from "./agent.ts";
import { heldKeys, operationsOf } from "./operations.ts";

/** The operands are certificates. Each has to sign, but any one may decrypt. */
export async function readAgentKeys(args: Arguments, use: "sign" | "decrypt"): Promise<UnlockedKey[]> {
  if (args.has("with-key-password"))
    throw new Failure("incompatibleOptions", "With --gnupg, gpg-agent asks for the PIN or passphrase itself");
  if (args.operands.length === 0) throw new Failure("missingArgument", "--gnupg needs a certificate");
  const certificates = await readCertificates(args.operands);
  const agent = await Agent.find();
  const keys: UnlockedKey[] = [];
  const missing: string[] = [];
  for (const certificate of certificates) {
    const held = await heldKeys(agent, certificate);
    const operations = held.map(({ key }) => [key.fingerprint, operationsOf(agent, key)]);
    if (held.length === 0) missing.push(certificate.fingerprint);
    else keys.push(UnlockedKey.from(certificate, Object.fromEntries(operations)));
    if (held.some(({ onCard }) => onCard) && isatty(2)) warn("Using a smart card: touch it if it blinks");
  }
  if (use === "sign" ? missing.length > 0 : keys.length === 0) {
    const problem = `gpg-agent has no usable key for ${missing.join(", ")}`;
    const advice = 'for a smart card, plug it in and run "gpg --card-status"';
    throw new Failure(use === "sign" ? "cannotSign" : "cannotDecrypt", `${problem}: ${advice}`);
  }
  return keys;
}
