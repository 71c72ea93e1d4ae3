/**
 * Asking a passkey for its secret, by WebAuthn's PRF extension. The relying party is one that no web site can be, so none
 * can ask for the same secret. No signature is checked: the secret is the proof.
 */
import browser from "webextension-polyfill";
import type { PasskeyId } from "../../../src/protocol/requests/passkeys.ts";
import { type Base64, fromBase64, toBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";

export interface Touched extends PasskeyId {
  readonly prfOutput: Base64;
}

/**
 * With none, Chromium takes the extension itself. Firefox wants a domain for which the extension has a permission, and
 * nobody can register one under `.invalid`.
 */
export const rpId = location.protocol === "moz-extension:" ? "sealwax.invalid" : undefined;

/** Firefox lets an extension name a domain from version 150 on. Whether Android would accept that is not known. */
export function canUsePasskeys(): boolean {
  const { userAgent } = navigator;
  const isAble = !rpId || (Number(/Firefox\/(\d+)/.exec(userAgent)?.[1]) >= 150 && !userAgent.includes("Android"));
  return isAble && "PublicKeyCredential" in globalThis;
}

/** Call it in a click, before any `await`. A refusal shows when the passkey is asked. */
export async function allowRelyingParty(): Promise<void> {
  if (rpId) await browser.permissions.request({ origins: [`https://${rpId}/*`] }).catch(() => {});
}

/** Stored passkeys depend on this input, so it never changes. */
const extensions = { prf: { eval: { first: new TextEncoder().encode("sealwax-passkey-1") } } };

/** Ed25519, ECDSA and RSA, by their COSE numbers. */
const ALGORITHMS = [-8, -7, -257];

const random = (): Uint8Array<ArrayBuffer> => crypto.getRandomValues(new Uint8Array(32));

const encode = (data: BufferSource): Base64 =>
  toBase64(
    ArrayBuffer.isView(data) ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength) : new Uint8Array(data),
  );

/** The browser does not tell a cancelled prompt from a passkey that is not there. */
async function answerTo(
  request: Promise<Credential | null>,
  refused: "passkey-not-added" | "passkey-not-used",
): Promise<PublicKeyCredential> {
  const credential = await request.catch((error: Error) => {
    if (error instanceof ExtensionError) throw error;
    if (["NotAllowedError", "AbortError"].includes(error.name)) return null;
    if (rpId && error.name === "SecurityError") throw new ExtensionError("passkey-not-allowed");
    const isUnable = ["ConstraintError", "NotSupportedError"].includes(error.name);
    throw new ExtensionError(isUnable ? "passkey-no-prf" : "passkey-failed", error.message);
  });
  if (!credential) throw new ExtensionError(refused);
  return credential as PublicKeyCredential;
}

async function touch(
  passkeys: readonly PasskeyId[],
  signal: AbortSignal,
  refused: Parameters<typeof answerTo>[1],
): Promise<Omit<Touched, "transports">> {
  const allowCredentials = passkeys.map(({ id, transports }) => ({
    type: "public-key" as const,
    id: fromBase64(id),
    transports: transports as AuthenticatorTransport[],
  }));
  const publicKey = { rpId, challenge: random(), allowCredentials, userVerification: "required", extensions } as const;
  const credential = await answerTo(navigator.credentials.get({ publicKey, signal }), refused);
  const output = credential.getClientExtensionResults().prf?.results?.first;
  if (!output) throw new ExtensionError("passkey-no-prf");
  return { id: encode(credential.rawId), prfOutput: encode(output) };
}

/** Whichever of them the user has at hand. */
export const touchPasskey = (passkeys: readonly PasskeyId[], signal: AbortSignal) =>
  touch(passkeys, signal, "passkey-not-used");

/** `account` is what the device lists it under. Some devices give the secret only at a second touch. */
export async function createPasskey(account: string, signal: AbortSignal): Promise<Touched> {
  const publicKey: PublicKeyCredentialCreationOptions = {
    rp: { id: rpId, name: "Sealwax" },
    // With the id of an earlier one, the device would replace that.
    user: { id: random(), name: account, displayName: account },
    challenge: random(),
    pubKeyCredParams: ALGORITHMS.map((alg) => ({ type: "public-key", alg })),
    authenticatorSelection: { residentKey: "preferred", userVerification: "required" },
    extensions,
  };
  const credential = await answerTo(navigator.credentials.create({ publicKey, signal }), "passkey-not-added");
  const { prf } = credential.getClientExtensionResults();
  const transports = (credential.response as AuthenticatorAttestationResponse).getTransports();
  const passkey = { id: encode(credential.rawId), transports };
  if (prf?.results?.first) return { ...passkey, prfOutput: encode(prf.results.first) };
  if (!prf?.enabled) throw new ExtensionError("passkey-no-prf");
  return { ...passkey, ...(await touch([passkey], signal, "passkey-not-added")) };
}
