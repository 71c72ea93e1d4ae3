import type { OwnKeysApi } from "../../src/protocol/api/own-keys.ts";
import type { Handlers } from "../handlers.ts";
import { requireKey } from "../keyring.ts";
import { lock } from "../session.ts";
import { createKey, deleteKey, exportSecret, overview, unlock } from "./keys.ts";

export const ownKeys: Handlers<OwnKeysApi> = {
  overview,
  unlock,
  lock,
  "key.create": createKey,
  "key.exportPublic": async ({ fingerprint }) => (await requireKey(fingerprint)).certificate.armor(),
  "key.exportSecret": exportSecret,
  "key.delete": deleteKey,
};
