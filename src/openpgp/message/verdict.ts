/** From a correct signature to a valid one: policy, time, the intended recipients, and the signer's history. */
import { Certificate, mergeCopies } from "../certificate/certificate.ts";
import type { SignatureChain } from "../certificate/chain.ts";
import { SealwaxError } from "../errors.ts";
import { KeyFlag } from "../ids.ts";
import type { PublicKey } from "../packet/public-key.ts";
import type { Policy } from "../policy.ts";
import { canCheck, isCorrectDigest, rateSignature } from "../signature/check.ts";
import type { AnySignature, DocumentSignature } from "../signature/signature.ts";
import { addSeconds, isoSeconds } from "../time.ts";

export type SignatureStatus =
  /** It is correct, and policy, time and the key's history agree. */
  | "valid"
  /** The data or the signature was changed. */
  | "bad"
  /** None of the given certificates holds the key that it names. */
  | "unknown-key"
  /** It is malformed, or of a version or an algorithm that Sealwax lacks. */
  | "unreadable"
  /** The policy refuses its algorithms, or it has an unknown critical subpacket or notation. */
  | "refused"
  /** Its own lifetime is over. */
  | "lapsed"
  /** It is dated further ahead than clocks drift. */
  | "future"
  /** It was made for a message to someone else. */
  | "wrong-recipient"
  /** The key had expired when the signature was made. */
  | "key-expired"
  /** The key was revoked by then, or is revoked for all time. */
  | "key-revoked"
  /** The key was not bound for signing when the signature was made. */
  | "key-invalid";

export interface SignatureVerdict {
  readonly status: SignatureStatus;
  /** Why the status is not `valid`, as a sentence. */
  readonly reason?: string;
  /** Whether the mathematics holds. Absent if it could not be checked. */
  readonly correct?: boolean;
  /** It rests on an algorithm that the policy accepts, but does not rate as good. */
  readonly weak: boolean;
  /** Absent if it is unreadable. */
  readonly signature?: DocumentSignature;
  /** The certificate and the key that made it. For a `bad` signature, those that it claims. */
  readonly signer?: Certificate;
  readonly key?: PublicKey;
  /** The chain that decided the key's standing at the time of the signature. */
  readonly chain?: SignatureChain;
}

/** Certificates, or a function that finds them by fingerprint or key ID. It is asked for designated revokers too. */
export type Signers = readonly Certificate[] | ((ids: readonly string[]) => Promise<readonly Certificate[]>);

export interface VerifyContext {
  readonly signers: Signers;
  readonly time: Date;
  readonly policy: Policy;
  /** The primary key that the message was opened with; `unknown` if the caller brought the session key. */
  readonly recipient?: string;
}

/** A signature as a message gave it. `digest` is absent if the signature was not announced as it turned out to be. */
export interface HashedSignature {
  readonly signature: AnySignature | SealwaxError;
  readonly digest?: Uint8Array;
}

async function lookUp(signers: Signers, ids: readonly string[]): Promise<Certificate[]> {
  if (typeof signers === "function") return mergeCopies(await signers(ids));
  if (!signers.every((signer) => signer instanceof Certificate))
    throw new SealwaxError("bad-argument", "Expected a Certificate");
  const wanted = new Set(ids);
  const isWanted = ({ fingerprint, keyId }: PublicKey): boolean => wanted.has(fingerprint) || wanted.has(keyId);
  const holders = signers.filter(({ keys }) => ids.length === 0 || keys.some(isWanted));
  // A copy that lacks the subkey may still carry a revocation.
  const fingerprints = new Set(holders.map(({ fingerprint }) => fingerprint));
  return mergeCopies(signers.filter(({ fingerprint }) => fingerprints.has(fingerprint)));
}

async function validateCorrect(
  signature: DocumentSignature,
  signer: Certificate,
  key: PublicKey,
  context: VerifyContext,
): Promise<SignatureVerdict> {
  const { time, policy, recipient, signers } = context;
  const { created, expires } = signature;
  let view = await signer.at(created, policy);
  if (view.designatedRevokers.length > 0)
    view = await signer.at(created, policy, await lookUp(signers, view.designatedRevokers));
  const standing = view.findKey(key.fingerprint) ?? view.primaryKey;
  const { refusal, weak } = rateSignature(signature, key, "document", policy);
  const intended = signature.hashed.all("intendedRecipient").map(({ fingerprint }) => fingerprint);
  const misdirected = intended.length > 0 && recipient !== "unknown" && !intended.includes(recipient ?? "");

  const faults: [SignatureStatus, string | false | undefined][] = [
    ["key-revoked", standing.status === "revoked" && `The key is revoked: ${standing.reason}`],
    ["refused", refusal && `The signature is refused: ${refusal}`],
    [
      "future",
      created > addSeconds(time, policy.clockSkewSeconds) &&
        `The signature is dated ${isoSeconds(created)}, ahead of this clock`,
    ],
    ["key-expired", standing.status === "expired" && `The key had expired: ${standing.reason}`],
    ["key-invalid", standing.status === "invalid" && `The key is not valid: ${standing.reason}`],
    ["key-invalid", created < key.created && "The signature is dated before its key was made"],
    ["key-invalid", !(standing.flags & KeyFlag.sign) && "The key is not bound for signing"],
    ["lapsed", expires && expires <= time && `The signature lapsed on ${isoSeconds(expires)}`],
    ["wrong-recipient", misdirected && "The signature was made for a message to someone else"],
  ];
  const [status, reason] = faults.find(([, reason]) => reason) ?? ["valid"];
  return {
    status,
    reason: reason || undefined,
    correct: true,
    weak: weak || standing.weak,
    signature,
    signer,
    key,
    chain: standing.chain,
  };
}

export async function validateSignature(
  { signature, digest }: HashedSignature,
  context: VerifyContext,
): Promise<SignatureVerdict> {
  if (signature instanceof SealwaxError) return { status: "unreadable", reason: signature.message, weak: false };
  if (signature.kind !== "document")
    return { status: "unreadable", reason: "The signature is not over a document", weak: false };
  const unchecked = { weak: false, signature };
  if (!canCheck(signature))
    return { ...unchecked, status: "unreadable", reason: "The signature's algorithm is not supported" };

  const certificates = await lookUp(context.signers, signature.issuer ? signature.issuers.all : []);
  const claimed = certificates.flatMap((signer) =>
    signer.keys.filter((key) => signature.mayBeFrom(key)).map((key) => ({ signer, key })),
  );
  // Several certificates can hold one key, since anyone can attach it to theirs.
  const verdicts: SignatureVerdict[] = [];
  for (const { signer, key } of claimed) {
    if (digest && (await isCorrectDigest(signature, key, digest)))
      verdicts.push(await validateCorrect(signature, signer, key, context));
  }
  const best =
    verdicts.find(({ status }) => status === "valid") ??
    verdicts.find(({ status }) => status !== "key-invalid") ??
    verdicts[0];
  if (best) return best;
  if (claimed.length === 0 || !signature.issuer) {
    return {
      ...unchecked,
      status: "unknown-key",
      reason: `The signer's key ${signature.issuer ?? "is not named, and"} is not known`,
    };
  }
  return {
    ...unchecked,
    ...claimed[0],
    status: "bad",
    correct: false,
    reason: "The signature does not match the data",
  };
}
