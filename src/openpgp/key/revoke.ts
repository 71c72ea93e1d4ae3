/** The signatures that revoke, and the revocation certificate. */
import { armor } from "../armor/write.ts";
import { newBundle } from "../certificate/bundle.ts";
import { Certificate } from "../certificate/certificate.ts";
import { SealwaxError } from "../errors.ts";
import { RevocationReason, Tag } from "../ids.ts";
import type { PublicKey } from "../packet/public-key.ts";
import type { Component } from "../signature/hashing.ts";
import type { ComponentSignature } from "../signature/signature.ts";
import { Subpackets } from "../signature/subpackets.ts";
import type { EditOptions, SignatureTemplate } from "./editor.ts";

export interface RevocationOptions extends EditOptions {
  /** `superseded` and `retired` leave earlier signatures valid. The others, and so the default, void them too. */
  readonly reason?: "none" | "superseded" | "compromised" | "retired";
  readonly text?: string;
}

export function revocationTemplate(on: Component, type: number, code: number, text = ""): SignatureTemplate {
  return { on, type, hashed: new Subpackets().set("revocationReason", { code, text }) };
}

export function keyRevocationTemplate(
  key: PublicKey,
  type: number,
  { reason = "none", text }: RevocationOptions,
): SignatureTemplate {
  if (!["none", "superseded", "compromised", "retired"].includes(reason)) {
    throw new SealwaxError("bad-argument", `There is no reason "${reason}" for revoking a key`);
  }
  return revocationTemplate(key, type, RevocationReason[reason], text);
}

export function armorRevocationCertificate(primaryKey: PublicKey, revocation: ComponentSignature): string {
  if (primaryKey.version < 6) return armor("PUBLIC KEY BLOCK", revocation.toBytes());
  return Certificate.of([newBundle(primaryKey, [revocation], Tag.publicKey)]).armor();
}
