/**
 * Each target prepares its seeds and a `run`, which gives an input to the parsers and names the outcome. `run` must
 * let every exception through that is not a SealwaxError.
 */
import { decrypt, describeMessage, readKeys, SealwaxError, verify } from "../../src/index.ts";
import { findBlocks } from "../../src/mail/blocks.ts";
import { openMail } from "../../src/mail/open.ts";
import { candidates } from "../../src/mail/repair-cleartext.ts";
import { decodeText } from "../../src/openpgp/bytes.ts";
import { readKeyBlocks } from "../../src/openpgp/certificate/files/blocks.ts";
import { toChunks } from "../../src/openpgp/chunks.ts";
import { readMessageInput } from "../../src/openpgp/packet/input.ts";
import { Signature } from "../../src/packets.ts";
import { day } from "../certificates/make.ts";
import { armorSeeds, certificateSeeds, compressedSeeds, mailSeeds, makeKeys, messageSeeds, PASSWORD } from "./seeds.ts";

/** Low, so that an input which asks for all that it may is still quick. */
const limits = { decompressedBytes: 1 << 20, argon2Bytes: 1 << 16, argon2Work: 1 << 18 };
const time = day(5);

const ARMOR_WORDS = [
  ...["BEGIN", "END"].flatMap((edge) =>
    ["MESSAGE", "SIGNED MESSAGE", "SIGNATURE", "PUBLIC KEY BLOCK"].map((label) => `-----${edge} PGP ${label}-----\n`),
  ),
  ..."\n|\r|\r\n| |\t|> |- |-|=|=\n|=3D|:|Hash: SHA512\n|A: b\n|\u00a0|\u200b|\ufeff|\0|—|<br>|<a |&#43;|&|\\n|\\|keydata=".split(
    "|",
  ),
];

const MAIL_WORDS = [
  ...ARMOR_WORDS,
  ...[
    "multipart/mixed; boundary=b",
    "multipart/signed; boundary=b",
    "message/rfc822",
    "text/html",
    "text/plain; charset=utf-16",
  ].map((type) => `Content-Type: ${type}\n`),
  ...["base64", "quoted-printable"].map((encoding) => `Content-Transfer-Encoding: ${encoding}\n`),
  ...'--b\n|--b--\n|--|;|"|(|,|@|<|/|=?utf-8?q?|?=|; name*0*=|; hp-legacy-display=1|\n |To: |<pre>|<blockquote>|&#xd800;'.split(
    "|",
  ),
];

function classified(error) {
  if (error instanceof SealwaxError) return error.message;
  throw error;
}

const outcomeOf = (work) => Promise.resolve().then(work).catch(classified);
const verdicts = ({ signatures }) => `read ${signatures.slice(0, 2).map(({ status }) => status)}`;

/** The arithmetic of a signature takes far longer than parsing, so only some inputs go on to it. */
const isDrawn = (input) => (input.length + (input[input.length >> 1] ?? 0)) % 8 === 0;

async function armor() {
  const run = async (input) => {
    const text = findBlocks(decodeText(input)).at(0);
    const blocks = await outcomeOf(() => `${readKeyBlocks(input).at(0)?.label}`.slice(0, 3));
    const message = await outcomeOf(async () => (await readMessageInput(toChunks(input))).form);
    if (text?.kind === "signed" && isDrawn(input)) Array.from(candidates(input));
    return `${text?.kind} ${text?.complete} ${blocks === "und"} ${message}`;
  };
  return { seeds: await armorSeeds(await makeKeys()), words: ARMOR_WORDS, run };
}

async function packets() {
  const keys = await makeKeys();
  const certificates = keys.map(({ certificate }) => certificate);
  const run = async (input) => {
    const options = { limits, time, ...(isDrawn(input) && { keys, signers: certificates, passwords: [PASSWORD] }) };
    if ((await describeMessage(input)).kind === "encrypted") return verdicts(await decrypt(input, options));
    if (input[0] !== 0xc2) return verdicts(await verify(input, options));
    for (const signature of Signature.parseAll(input)) signature.hashed.fault([String(signature)]);
    return verdicts(await verify("text", { ...options, signature: input }));
  };
  return { seeds: await messageSeeds(keys), run };
}

async function certificates() {
  const keys = await makeKeys();
  const run = async (input) => {
    let problem = "";
    const { certificates, secretKeys } = await readKeys(input, { onProblem: ({ error }) => (problem = error.message) });
    for (const certificate of certificates) certificate.toBytes();
    for (const key of secretKeys) key.exportSecret();
    if (certificates.length === 0 || !isDrawn(input)) return problem;
    const view = await certificates[0].merge(keys[0].certificate.toBytes()).at(time);
    (await view.delegationBy(keys[1].certificate))?.covers(view.userIds[0]?.value ?? "");
    await secretKeys[0]?.unlock(PASSWORD, { limits });
    return `${view.reason} ${view.subkeys[0]?.reason}`;
  };
  return { seeds: await certificateSeeds(keys), run };
}

async function decompression() {
  return { seeds: await compressedSeeds(), run: async (input) => verdicts(await verify(input, { limits })) };
}

async function mime() {
  const keys = await makeKeys();
  const mailKeys = { signers: [], limits, decrypt: (message) => decrypt(message, { passwords: [PASSWORD], limits }) };
  const run = async (input) => {
    const { parts, keys: found } = await openMail(input, mailKeys);
    // A mail keeps its failures beside its other parts.
    const failures = parts.flatMap(({ failure }) => (failure ? classified(failure.error) : []));
    const [first] = parts;
    return `${failures[0]} ${first?.place} ${first?.encrypted} ${first?.signatures[0]?.status} ${found[0]?.source}`;
  };
  return { seeds: await mailSeeds(keys), words: MAIL_WORDS, run };
}

export default { armor, packets, certificates, decompression, mime };
