/** Only compiled, never run. The compiler fails if a marked line is accepted, or an unmarked one is not. */
import { type Certificate, decrypt, encrypt, type SecretKey, sign, type UnlockedKey, verify } from "../../src/index.ts";

declare const certificate: Certificate;
declare const locked: SecretKey;
declare const unlocked: UnlockedKey;

await sign("", { signWith: [unlocked] });
// @ts-expect-error A locked key cannot sign.
await sign("", { signWith: [locked] });
// @ts-expect-error Nor can a certificate.
await sign("", { signWith: [certificate] });

await encrypt("", { to: [certificate, locked.certificate], signWith: [unlocked] });
// @ts-expect-error A locked key cannot sign inside the encryption either.
await encrypt("", { to: [certificate], signWith: [locked] });
// @ts-expect-error A secret key is no certificate.
await encrypt("", { to: [locked] });
// @ts-expect-error Nor is an unlocked key.
await encrypt("", { to: [unlocked] });

await decrypt("", { keys: [unlocked], signers: [certificate] });
// @ts-expect-error A locked key cannot decrypt.
await decrypt("", { keys: [locked] });
// @ts-expect-error A secret key is no signer's certificate.
await verify("", { signers: [locked] });

await unlocked.certify(certificate, "");
// @ts-expect-error A secret key is not what gets certified.
await unlocked.certify(locked, "");
// @ts-expect-error It does not merge into a certificate.
certificate.merge(locked);
// @ts-expect-error A locked key cannot be edited.
await locked.addUserId("");

locked.exportSecret();
// @ts-expect-error The name of the public export never gives a secret.
locked.armor();
// @ts-expect-error An unlocked key has to be locked before it is exported.
unlocked.exportSecret();
// @ts-expect-error A certificate has no secret to export.
certificate.exportSecret();
