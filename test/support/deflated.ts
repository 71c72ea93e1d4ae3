/** Streams that zlib wrote, for `inflating.ts`. Each is long enough for the platform's inflate. */
import { constants, deflateRawSync, deflateSync } from "node:zlib";
import { join, noise } from "../interop/support/helpers.ts";

const letters = (length) => noise(length).map((octet) => 97 + (octet & 15));

const DATA = {
  text: [letters(400_000)],
  "fixed codes": [letters(40_000), { strategy: constants.Z_FIXED }],
  "stored blocks inside": [join(letters(30_000), noise(90_000), letters(9000))],
  "stored blocks first": [join(noise(50_000), letters(9000))],
  "long runs at the end": [join(letters(40_000), new Uint8Array(1_200_000), letters(300)), { memLevel: 1 }],
};

export const SAMPLES = Object.entries(DATA).flatMap(([name, [data, options]]) => [
  { name: `ZIP, ${name}`, algorithm: 1, base64: deflateRawSync(data, options).toString("base64") },
  { name: `ZLIB, ${name}`, algorithm: 2, base64: deflateSync(data, options).toString("base64") },
]);

export const dataOf = (name) => DATA[name.replace(/^\w+, /, "")][0];

const MEGABYTE = deflateRawSync(new Uint8Array(1 << 20), { finishFlush: constants.Z_FULL_FLUSH });

/** A gigabyte of zeros in a megabyte. */
export const BOMB = { algorithm: 1, base64: Buffer.concat(Array(1024).fill(MEGABYTE)).toString("base64") };
