/** The text of `--help`. */
import type { Command } from "./lib/command.ts";

/** An option means the same in every subcommand that has it. */
const MEANINGS: Record<string, string> = {
  "addr-spec-only": "USERID is a mail address, and the rest of a user ID is ignored",
  as: "what kind of data it is; by default binary",
  at: "judge keys at this time; by default now",
  backend: "name the OpenPGP engine",
  extended: "add the standards and the runtime",
  for: "use only the subkeys that are meant for this; by default any",
  gnupg: "KEYS are certificates, and gpg-agent or its smart card has their secrets",
  json: "print JSON",
  label: "the armor's label; by default the one that fits the data",
  "merge-certs": "first take in what these copies add",
  "micalg-out": "write the micalg parameter of PGP/MIME here",
  "new-key-password": "the password from now on; by default none",
  "no-added-capabilities": "announce no algorithm or feature that the key did not",
  "no-armor": "write binary OpenPGP data",
  "no-require-self-sig": "certify a user ID even if the certificate does not claim it",
  "not-after": "ignore later signatures; by default now, and - for no limit",
  "not-before": "ignore earlier signatures",
  "old-key-password": "a password that the key has now, or the code of its setup message",
  profile: "a choice of algorithms: list-profiles names them",
  "revoke-deprecated-keys": "has no effect, since no primary key is ever replaced",
  "session-key-out": "write the message's session key here",
  "sign-with": "sign inside the encryption with these keys",
  "signatures-out": "write the signatures here (required)",
  "signing-only": "make no subkey for encryption",
  "sop-spec": "name the draft of the Stateless OpenPGP CLI",
  sopv: "give the version of its subset for verifying",
  userid: "a user ID to certify, in full (required)",
  "validate-at": "judge at this time; by default now",
  "verifications-out": "write a line for each valid signature here",
  "verify-not-after": "ignore later signatures; by default now, and - for no limit",
  "verify-not-before": "ignore earlier signatures",
  "verify-with": "accept signatures by these; needs --verifications-out",
  "with-key-password": "the password of the secret key, or the code of its setup message",
  "with-password": "a password of the message itself",
  "with-session-key": "open the message with its session key",
};

const INDIRECT = /\b(CERTS|KEYS|SIGNATURES|PASSWORD|SESSIONKEY)\b/;
const INDIRECT_NOTE = "CERTS, KEYS, SIGNATURES, PASSWORD and SESSIONKEY each name a file, @ENV:NAME or @FD:NUMBER.\n";

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}\n`).join("");
}

export function overview(commands: ReadonlyMap<string, Command>): string {
  return `Usage: sealwax SUBCOMMAND [OPTIONS] [ARGUMENTS]

OpenPGP by the Stateless OpenPGP CLI. Data comes from standard input and goes to standard output.

${table([...commands].map(([name, { summary }]) => [name, summary]))}
"sealwax SUBCOMMAND --help" lists its options.
${INDIRECT_NOTE}`;
}

export function usage(name: string, { summary, options = {}, operands = [], streams }: Command): string {
  const rows = Object.entries(options).map(
    ([option, shape]) => [`--${option}${shape && `=${shape}`}`, MEANINGS[option] ?? ""] as const,
  );
  const synopsis = ["sealwax", name, rows.length > 0 && "[OPTIONS]", ...operands, streams].filter(Boolean).join(" ");
  const values = [...Object.values(options), ...operands].join(" ");
  const notes = [
    INDIRECT.test(values) ? INDIRECT_NOTE : "",
    /DATE|ISO-TIME/.test(values) ? "A time is written as 2024-05-17T12:00:00Z, 2024-05-17 or now.\n" : "",
    values.includes("...") ? 'What ends in "..." may be given more than once.\n' : "",
  ];
  const parts = [`Usage: ${synopsis}\n`, `${summary}\n`, rows.length > 0 && `Options:\n${table(rows)}`, notes.join("")];
  return parts.filter(Boolean).join("\n");
}
