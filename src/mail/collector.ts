import { meter } from "../openpgp/limits.ts";
import type { Cover, FoundKeys, Keys, Part } from "./part.ts";

export const UNPROTECTED: Cover = {
  encrypted: false,
  weakCipher: false,
  signatures: [],
  outerSignatures: [],
  place: "main",
  quoted: false,
};

/** Gathers the parts and keys of one mail, in the order of their content. */
export class Collector {
  readonly keys: Keys;
  readonly parts: Part[] = [];
  readonly found: FoundKeys[] = [];
  isPgpMime = false;
  readonly countPart = meter("mimeParts");
  readonly countProtected = meter("protectedParts");

  constructor(keys: Keys) {
    this.keys = keys;
  }

  /** Lists a part, once it has something to show. */
  show(part: Part): Part {
    if (!this.parts.includes(part)) this.parts.push(part);
    return part;
  }

  fail(cover: Cover, error: unknown, message?: Uint8Array): Part {
    if (!(error instanceof Error)) throw error;
    return this.show({ ...newPart(cover), failure: { error, message } });
  }
}

/** An empty part under `cover`. If that is a part itself, none of its content comes along. */
export function newPart(cover: Cover, changes: Partial<Cover> = {}): Part {
  return {
    ...cover,
    ...changes,
    subject: undefined,
    participants: undefined,
    failure: undefined,
    bodies: [],
    attachments: [],
  };
}
