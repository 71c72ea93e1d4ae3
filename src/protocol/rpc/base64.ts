/** Chromium passes messages as JSON, so bytes travel as base64. */
export type Base64 = string;

interface NativeBase64 {
  fromBase64?(text: string): Uint8Array<ArrayBuffer>;
  prototype: { toBase64?(this: Uint8Array): string };
}
const native: NativeBase64 = Uint8Array as unknown as NativeBase64;

export function toBase64(bytes: Uint8Array): Base64 {
  if (native.prototype.toBase64) return native.prototype.toBase64.call(bytes);
  let binary = "";
  for (let i = 0; i < bytes.length; i += 8192) binary += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return btoa(binary);
}

export function fromBase64(text: Base64): Uint8Array<ArrayBuffer> {
  return native.fromBase64?.(text) ?? Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}
