/** Why GnuPG could not help, as an exit code for the command and a problem code for the extension. */
import type { HostProblem } from "../../protocol/rpc/errors.ts";
import { type Exit, Failure } from "../lib/failure.ts";

const CAUSES: Record<HostProblem, readonly [keyof typeof Exit, string]> = {
  "no-gnupg": ["noHardwareKey", "GnuPG is not installed, or is not on the PATH"],
  "no-agent": ["noHardwareKey", "gpg-agent cannot be reached"],
  "no-card": ["noHardwareKey", "The smart card with the key is not there"],
  "not-in-agent": ["noHardwareKey", "gpg-agent does not have the key"],
  "no-pinentry": ["keyIsProtected", "gpg-agent has no way to ask for the PIN: install a pinentry, or set GPG_TTY"],
  "pin-cancelled": ["keyIsProtected", "The PIN entry was cancelled"],
  "wrong-pin": ["keyIsProtected", "The PIN or passphrase is wrong"],
  "pin-blocked": ["hardwareKeyFailure", "The smart card's PIN is blocked"],
  "card-timeout": ["hardwareKeyFailure", "No PIN or touch came in time"],
  "agent-failed": ["hardwareKeyFailure", "gpg-agent failed"],
};

export class GnupgFailure extends Failure {
  readonly code: HostProblem;

  constructor(code: HostProblem, detail?: string) {
    const [exit, cause] = CAUSES[code];
    super(exit, detail ? `${cause} (${detail})` : cause);
    this.code = code;
  }
}

/** The numbers are libgpg-error's. Those from 32768 on stand for the system's own errors. */
const AGENT_ERRORS: Partial<Record<HostProblem, readonly number[]>> = {
  "wrong-pin": [11, 87],
  // No secret key, and no such file.
  "not-in-agent": [17, 32849],
  "card-timeout": [62],
  // No pinentry, its failure, and a terminal pinentry without a terminal.
  "no-pinentry": [85, 86, 32870],
  // The wrong card, a removed one, none, no scdaemon, and no reader.
  "no-card": [91, 110, 112, 119, 32848],
  // An empty PIN, and three ways to dismiss the prompt.
  "pin-cancelled": [177, 99, 114, 198],
  "pin-blocked": [130],
};

export function problemOf(agentError: number): HostProblem {
  const known = Object.entries(AGENT_ERRORS).find(([, numbers]) => numbers.includes(agentError));
  return (known?.[0] as HostProblem | undefined) ?? "agent-failed";
}
