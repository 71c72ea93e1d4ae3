/** A keyed block cipher. `source` and `target` may be the same array, at the same offset. */
export interface BlockCipher {
  readonly blockSize: 8 | 16;
  encryptBlock(source: Uint8Array, sourceOffset: number, target: Uint8Array, targetOffset: number): void;
}

/** OCB is the only mode that runs a cipher backwards, and it takes 16-octet blocks only. */
export interface InvertibleBlockCipher extends BlockCipher {
  readonly blockSize: 16;
  decryptBlock(source: Uint8Array, sourceOffset: number, target: Uint8Array, targetOffset: number): void;
}
