import { armor } from "../../openpgp/armor/write.ts";
import { decodeOctets } from "../../openpgp/bytes.ts";
import { hashInfo } from "../../openpgp/crypto/hash.ts";
import type { UnlockedKey } from "../../openpgp/key/unlocked-key.ts";
import { sign } from "../../openpgp/message/sign.ts";
import { detach, verify } from "../../openpgp/message/verify.ts";
import { Signature, signatureBodies } from "../../openpgp/signature/signature.ts";
import { readAgentKeys } from "../gnupg/keys.ts";
import type { Arguments, Command } from "../lib/command.ts";
import { about, Failure } from "../lib/failure.ts";
import { prepareOutput, readInput } from "../lib/files.ts";
import { print, readStdin, stdin } from "../lib/io.ts";
import { readUnlockedKeys } from "../lib/key-files.ts";
import { createVerifier } from "../lib/verifications.ts";

const DATES = { "not-before": "DATE", "not-after": "DATE" };

/** RFC 3156 section 3. */
function requireMimeForm(data: Uint8Array): void {
  if (data.some((octet) => octet === 0 || octet > 127) || /\r(?!\n)|(?<!\r)\n|[ \t](\r|$)/.test(decodeOctets(data))) {
    throw new Failure("expectedText", "--micalg-out needs 7-bit text with CRLF line ends and no trailing blanks");
  }
}

function readSigningKeys(args: Arguments): Promise<UnlockedKey[]> {
  return args.has("gnupg") ? readAgentKeys(args, "sign") : readUnlockedKeys(args.operands, args);
}

export const signCommand: Command = {
  summary: "Make detached signatures",
  options: { "no-armor": "", "micalg-out": "MICALG", "with-key-password": "PASSWORD...", gnupg: "", as: "binary|text" },
  operands: ["KEYS..."],
  streams: "< DATA > SIGNATURES",
  async run(args) {
    const text = args.choice("as", ["binary", "text"]) === "text";
    const writeMicalg = prepareOutput(args.get("micalg-out"));
    const options = { signWith: await readSigningKeys(args), text, armor: args.armor };
    if (!args.has("micalg-out")) return print(await sign(stdin(), options));
    const data = await readStdin();
    requireMimeForm(data);
    const signatures = await sign(data, options);
    const hashes = [...new Set(Signature.parseAll(signatures).map(({ hash }) => hash))];
    writeMicalg(hashes.length === 1 ? `pgp-${hashInfo(hashes[0]).name.toLowerCase()}` : "");
    await print(signatures);
  },
};

export const verifyCommand: Command = {
  summary: "Check detached signatures",
  options: DATES,
  operands: ["SIGNATURES", "CERTS..."],
  streams: "< DATA > VERIFICATIONS",
  async run(args) {
    const [name, ...certificates] = args.operands;
    const verifier = await createVerifier(certificates, args);
    const signature = readInput(name);
    const { signatures } = await about(name, () => verify(stdin(), { ...verifier.options, signature }));
    await print(verifier.require(signatures));
  },
};

export const inlineSign: Command = {
  summary: "Make a signed message",
  options: { "no-armor": "", "with-key-password": "PASSWORD...", gnupg: "", as: "binary|text|clearsigned" },
  operands: ["KEYS..."],
  streams: "< DATA > MESSAGE",
  async run(args) {
    const form = args.choice("as", ["binary", "text", "clearsigned"]);
    if (form === "clearsigned" && !args.armor)
      throw new Failure("incompatibleOptions", "A clearsigned message is always armored");
    const signWith = await readSigningKeys(args);
    const mode = form === "clearsigned" ? "cleartext" : "inline";
    await print(await sign(stdin(), { signWith, mode, text: form === "text", armor: args.armor }));
  },
};

export const inlineVerify: Command = {
  summary: "Check a signed message, and give its data",
  options: { ...DATES, "verifications-out": "VERIFICATIONS" },
  operands: ["CERTS..."],
  streams: "< MESSAGE > DATA",
  async run(args) {
    const writeVerifications = prepareOutput(args.get("verifications-out"));
    const verifier = await createVerifier(args.operands, args);
    const { data, signatures } = await verify(stdin(), verifier.options);
    writeVerifications(verifier.require(signatures));
    await print(data);
  },
};

export const inlineDetach: Command = {
  summary: "Split a signed message into its data and its signatures",
  options: { "no-armor": "", "signatures-out": "SIGNATURES" },
  streams: "< MESSAGE > DATA",
  async run(args) {
    if (!args.has("signatures-out")) throw new Failure("missingArgument", "The option --signatures-out is missing");
    const writeSignatures = prepareOutput(args.get("signatures-out"));
    const { data, signature } = await detach(await readStdin());
    const checksum = signatureBodies(signature).some(([version]) => version !== 6);
    writeSignatures(args.armor ? armor("SIGNATURE", signature, { checksum }) : signature);
    await print(data);
  },
};
