export interface KnownKey {
  readonly fingerprint: string;
  readonly created: number;
}

/** What a content script asks here, its page learns. So each such request fails unless the site is offered the API. */
export type PageApi = {
  /** The origins that are offered the API. */
  "pageApi.sites"(input: undefined): readonly string[];
  "pageApi.offer"(input: { origin: string; isOffered: boolean }): void;
  "pageApi.inspect"(input: { tabId: number }): { isKnownCaller: boolean; hasMailvelope: boolean };

  /** Puts the API's script into the asker's page. */
  "pageApi.start"(input: undefined): void;
  /** For each address, the keys that mail to it would be encrypted to. */
  "pageApi.keysFor"(input: { addresses: readonly string[] }): KnownKey[][];
  /** `name` is an address or a fingerprint. */
  "pageApi.hasOwnKey"(input: { name: string }): boolean;
  "pageApi.ownPublicKey"(input: { address: string }): string | undefined;
  /** What importing would do to each key that it changes. Nothing is imported. */
  "pageApi.planImport"(input: { armor: string }): ("new" | "updated" | "revoked")[];
  "pageApi.openSettings"(input: undefined): void;
};
