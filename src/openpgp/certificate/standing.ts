/** What a view says about each component. */
import type { Identity, UserAttribute, UserId } from "../packet/identity.ts";
import type { PublicKey } from "../packet/public-key.ts";
import type { Rating } from "../policy.ts";
import type { ComponentSignature } from "../signature/signature.ts";
import type { SignatureChain } from "./chain.ts";
import type { Preferences } from "./preferences.ts";

export type Status = "valid" | "expired" | "revoked" | "invalid";

export interface Standing {
  readonly status: Status;
  /** Why the status is not `valid`, as a clause: "it expired on …". */
  readonly reason?: string;
  /** The self-signatures that bind the component, whatever its status. */
  readonly binding?: SignatureChain;
  readonly revocation?: SignatureChain;
  /** The one of the two that decided the status. */
  readonly chain?: SignatureChain;
  /** When the component ends by its own dates. A subkey also ends with its primary key. */
  readonly expires?: Date;
  /** It rests on an algorithm that the policy accepts, but does not rate as good. */
  readonly weak: boolean;
}

/** A subkey is `valid` only while its primary key is. */
export interface KeyStanding extends Standing {
  readonly key: PublicKey;
  /** The `KeyFlag` bits that the key is bound with and that its algorithm is able to serve. */
  readonly flags: number;
  /** The signature by which a subkey consents to its binding. Without one it neither signs nor certifies. */
  readonly backSignature?: ComponentSignature;
  /** The policy's rating of this key or of its primary key, whichever is lower. */
  readonly rating: Rating;
}

/** A user ID or an attribute has its own status, apart from that of the key. `invalid` means that it is not self-signed. */
export type IdentityStanding<T extends Identity = Identity> = Standing & T & { readonly preferences: Preferences };
export type UserIdStanding = IdentityStanding<UserId>;
export type AttributeStanding = IdentityStanding<UserAttribute>;
