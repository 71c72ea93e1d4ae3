/** Throwaway keys with a history, and the means to tamper with their packets. */
import { Certificate, generateKey, SecretKey, sign, verify } from "../../src/index.ts";
import { splitPackets, writePackets } from "../../src/openpgp/packet/framing.ts";
import { createSignature, Signature, Subpackets } from "../../src/packets.ts";

export const ADA = "Ada <ada@example.org>";
export const BEN = "Ben <ben@example.org>";
export const WORK = "Ada <ada@work.example>";
/** The cheapest protection, for tests that are not about its strength. */
export const QUICK = { s2k: { type: "iterated", codedCount: 96 } };

/** Days since the start of 2020. */
export const day = (n, seconds = 0) => new Date(Date.UTC(2020, 0, 1 + n, 0, 0, seconds));
export const on = (n, options = {}) => ({ time: day(n), ...options });

export const makeKey = (options = {}) => generateKey({ userIds: [ADA], time: day(0), ...options });
export const withSigningSubkey = (options = {}) => makeKey({ subkeys: [{}, { use: "sign" }], ...options });

export const split = (bytes) => [...splitPackets(bytes)];
export const tags = (bytes) => split(bytes).map(({ tag }) => tag);
export const packetsOf = (certificate) => split(certificate.toBytes({ keepLocal: true }));
export const join = (packets) => writePackets(packets);
export const bytes = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));
export const certificateOf = async (packets) => (await Certificate.parseAll(join(packets)))[0];
export const secretKeyOf = async (packets) => (await SecretKey.parseAll(join(packets)))[0];

export const asPacket = ({ body }) => ({ tag: 2, body });
export const signatureIn = ({ tag, body }) => (tag === 2 ? Signature.fromBody(body) : undefined);
export const area = (values = {}) =>
  Object.entries(values).reduce((all, [name, value]) => all.set(name, value), new Subpackets());

/** A copy in which `change` has replaced each signature, or dropped it by returning nothing. */
export function mapSignatures(certificate, change) {
  const replace = (packet) => [change(signatureIn(packet))].filter(Boolean).map(asPacket);
  return certificateOf(packetsOf(certificate).flatMap((packet) => (packet.tag === 2 ? replace(packet) : packet)));
}

/** A signature that no edit would make, by the primary key of `key`. */
export function signRaw(key, certificate, component, type, time, values = {}) {
  const by = { key: key.certificate.primaryKey, signer: key.operationsOf(key.fingerprint).signer };
  return createSignature(by, { primaryKey: certificate.primaryKey, component }, { type, time, hashed: area(values) });
}

/** A copy with signatures after one of its components. */
export function withSignatures(certificate, component, ...signatures) {
  const isIt = ({ body }) => Buffer.from(body).equals(component.body);
  return certificateOf(packetsOf(certificate).flatMap((one) => (isIt(one) ? [one, ...signatures.map(asPacket)] : one)));
}

export const signAt = (key, time) => sign("text", { signWith: [key], time });

export async function verdictOf(signature, signers, options = {}) {
  return (await verify("text", { signature, signers, ...options })).signatures[0].status;
}

export const statusesAt = (certificate, days, pick = (view) => view) =>
  Promise.all(days.map(async (n) => pick(await certificate.at(day(n))).status));

export async function problemsIn(input, parse = Certificate.parseAll) {
  const problems = [];
  const found = await parse(input, { onProblem: (problem) => problems.push(problem) });
  return { found, problems, parts: problems.map(({ part }) => part) };
}

/** The values of each secret in an unprotected export, without the usage octet and the sum. */
export async function secretValues(key) {
  const secrets = split((await key.lock(null)).exportSecret()).filter(({ tag }) => tag === 5 || tag === 7);
  return secrets.map(({ body }, i) => body.slice(key.certificate.keys[i].body.length + 3, -2));
}

export const holds = (haystack, needle) => Buffer.from(haystack).includes(Buffer.from(needle));
