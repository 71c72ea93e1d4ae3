/** AEAD algorithms: RFC 9580 section 9.6. */
import { unsupported } from "../errors.ts";
import { Aead } from "../ids.ts";
import type { AeadMode } from "./aead-mode.ts";
import { type BulkCipher, createCipher, isAes } from "./cipher.ts";
import { eax } from "./eax.ts";
import { gcm, nativeAesGcm } from "./gcm.ts";
import { ocb } from "./ocb.ts";

interface AeadInfo {
  readonly nonceLength: number;
  readonly create: (cipher: BulkCipher) => AeadMode;
}

const MODES: Readonly<Record<number, AeadInfo | undefined>> = {
  [Aead.eax]: { nonceLength: 16, create: eax },
  [Aead.ocb]: { nonceLength: 15, create: ocb },
  [Aead.gcm]: { nonceLength: 12, create: gcm },
};

export function isKnownAead(id: number): boolean {
  return id in MODES;
}

export function aeadInfo(id: number): AeadInfo {
  const info = MODES[id];
  if (!info) throw unsupported(`AEAD mode ${id}`);
  return info;
}

export function createAead(cipherId: number, aeadId: number, key: Uint8Array): AeadMode {
  const cipher = createCipher(cipherId, key);
  if (cipher.blockSize !== 16) throw unsupported("AEAD with a 64-bit cipher");
  const mode = aeadInfo(aeadId).create(cipher);
  return aeadId === Aead.gcm && isAes(cipherId) ? nativeAesGcm(key, mode) : mode;
}
