import { createPrivateKey, createPublicKey, diffieHellman, generateKeyPairSync, sign } from "node:crypto";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { flipped, hex, join, noise } from "../../../../test/interop/support/helpers.ts";
import { Hash } from "../../ids.ts";
import { platform } from "../../platform.ts";
import { ECDSA_CURVES, ED448, ED25519, X448, X25519 } from "./curves.ts";

const { subtle } = crypto;
const raw = (base64) => new Uint8Array(Buffer.from(base64, "base64url"));

function keyPair(type, namedCurve) {
  const encoding = { format: "jwk" };
  const { privateKey: jwk } = generateKeyPairSync(type, {
    namedCurve,
    privateKeyEncoding: encoding,
    publicKeyEncoding: encoding,
  });
  const point = jwk.y ? join([4], raw(jwk.x), raw(jwk.y)) : raw(jwk.x);
  return { privateKey: createPrivateKey({ key: jwk, ...encoding }), secret: raw(jwk.d), point };
}

describe.each([
  ["@noble alone", undefined],
  ["WebCrypto", subtle],
])("on %s", (_, native) => {
  beforeEach(() => void Object.assign(platform, { subtle: native }));
  afterEach(() => void Object.assign(platform, { subtle }));

  test.each([ED25519, ED448])("$name signs as OpenSSL does, and tells a changed signature", async (curve) => {
    const { privateKey, secret, point } = keyPair(curve.name.toLowerCase());
    const expected = new Uint8Array(sign(null, noise(64), privateKey));
    expect(hex(await curve.signer(secret).sign(noise(64)))).toBe(hex(expected));
    expect(await curve.verify(point, noise(64), expected)).toBe(true);
    expect(await curve.verify(point, noise(64), flipped(expected, 3))).toBe(false);
  });

  const nist = Object.values(ECDSA_CURVES).filter(({ name }) => name.startsWith("P-"));
  test.each(nist)(
    "$name confirms OpenSSL's signature over a message where WebCrypto can, and no other",
    async (curve) => {
      const { privateKey: key, point } = keyPair("ec", curve.name);
      for (const message of [noise(700), noise(9000)]) {
        const signature = new Uint8Array(sign("sha384", message, { key, dsaEncoding: "ieee-p1363" }));
        const parts = [message.subarray(0, 3), message.subarray(3)];
        expect(await curve.confirm(point, parts, signature, Hash.sha384)).toBe(!!native);
        expect(await curve.confirm(point, parts, signature, Hash.sha512)).toBe(false);
        expect(await curve.confirm(point, parts.slice(1), signature, Hash.sha384)).toBe(false);
        expect(await curve.confirm(point, parts, flipped(signature, 3), Hash.sha384)).toBe(false);
      }
    },
  );

  test.each([X25519, X448, ...nist])("$name agrees on OpenSSL's secret, and refuses a bad point", async (curve) => {
    const generate = () => (curve.montgomery ? keyPair(curve.name.toLowerCase()) : keyPair("ec", curve.name));
    const [ours, theirs] = [generate(), generate()];
    const expected = diffieHellman({ privateKey: theirs.privateKey, publicKey: createPublicKey(ours.privateKey) });
    expect(hex(await curve.publicKey(ours.secret))).toBe(hex(ours.point));
    expect(hex(await curve.agreement(ours.secret)(theirs.point))).toBe(hex(expected));
    const bad = curve.montgomery ? new Uint8Array(curve.size) : flipped(theirs.point, -1);
    await expect(curve.agreement(ours.secret)(bad)).rejects.toThrow();
  });
});

test("the 448-bit curves stay away from WebCrypto, where Node would print a warning", async () => {
  const importKey = vi.spyOn(subtle, "importKey");
  await Promise.all([X448.publicKey(noise(56)), ED448.signer(noise(57)).sign(noise(64))]);
  expect(importKey).not.toHaveBeenCalled();
  await X25519.publicKey(noise(32));
  expect(importKey).toHaveBeenCalled();
  importKey.mockRestore();
});
