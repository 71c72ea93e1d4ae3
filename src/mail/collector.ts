import { meter } from "../openpgp/limits.ts";
import type { FoundKeys, Keys, Part, ProtectionState } from "./part.ts";

export const UNPROTECTED: ProtectionState = {
  encrypted: false,
  weakCipher: false,
  signatures: [],
  outerSignatures: [],
  place: "main",
  quoted: false,
};

const endOf = (block: string): string =>
  block
    .slice(-2048)
    .replace(/[^A-Za-z0-9]/g, "")
    .slice(-120);

/** Gathers the parts and keys of one mail, in the order of their content. */
export class Collector {
  readonly keys: Keys;
  readonly parts: Part[] = [];
  readonly found: FoundKeys[] = [];
  /** Each opens an attached mail. They wait for the mail around them, so that no limit that they reach cuts it short. */
  readonly attachedMails: (() => Promise<void>)[] = [];
  isPgpMime = false;
  isAutomatic = false;
  readonly countPart = meter("mimeParts");
  readonly countProtected = meter("protectedParts");

  readonly #blocks = new Set<string>();

  constructor(keys: Keys) {
    this.keys = keys;
  }

  /** Notes that a block of armor has been dealt with. */
  note(block: string): void {
    this.#blocks.add(endOf(block));
  }

  /** Whether a block has been met before, in whatever shape. */
  knows(block: string): boolean {
    return this.#blocks.has(endOf(block));
  }

  async openAttachedMails(): Promise<void> {
    for (const open of this.attachedMails.splice(0)) {
      await open();
      await this.openAttachedMails();
    }
  }

  /** Lists a part, once it has something to show. */
  show(part: Part): Part {
    if (!this.parts.includes(part)) this.parts.push(part);
    return part;
  }

  fail(protection: ProtectionState, error: unknown, message?: Uint8Array): Part {
    if (!(error instanceof Error)) throw error;
    return this.show({ ...newPart(protection), failure: { error, message } });
  }
}

/** An empty part under `protection`. If that is a part itself, none of its content comes along. */
export function newPart(protection: ProtectionState, changes: Partial<ProtectionState> = {}): Part {
  return {
    ...protection,
    ...changes,
    subject: undefined,
    heading: undefined,
    participants: undefined,
    failure: undefined,
    bodies: [],
    attachments: [],
  };
}
