/**
 * Keys, certificates and messages. docs/library.md has examples.
 * @module sealwax
 */
// Every export is a promise to keep, so each is listed by name.
export type { ArmorOptions } from "./openpgp/armor/write.ts";
export { Certificate, type ExportOptions, type ParseOptions } from "./openpgp/certificate/certificate.ts";
export { type ChainLink, SignatureChain } from "./openpgp/certificate/chain.ts";
export type { Preferences } from "./openpgp/certificate/preferences.ts";
export type { AttributeStanding, KeyStanding, Status, UserIdStanding } from "./openpgp/certificate/standing.ts";
export type { ReadProblem } from "./openpgp/certificate/transferable-key.ts";
export type { CertificateView } from "./openpgp/certificate/view.ts";
export type { Decryptor, KeyOperations, Signer } from "./openpgp/crypto/public-key/scheme.ts";
export type { Passphrase, S2kChoice } from "./openpgp/crypto/s2k.ts";
export { type ErrorCode, SealwaxError } from "./openpgp/errors.ts";
export { Aead, Cipher, Compression, Feature, Hash, KeyAlgorithm, KeyFlag, RevocationReason } from "./openpgp/ids.ts";
export type { CertifyOptions, DelegateOptions } from "./openpgp/key/certify.ts";
export { type GenerateOptions, generateKey } from "./openpgp/key/generate.ts";
export type { KeyProfile, KeyType, OutsideKey } from "./openpgp/key/key-profiles.ts";
export type { RevocationOptions } from "./openpgp/key/revoke.ts";
export { type KeyFileContents, readKeys, SecretKey } from "./openpgp/key/secret-key.ts";
export type { SubkeyOptions } from "./openpgp/key/subkeys.ts";
export { UnlockedKey } from "./openpgp/key/unlocked-key.ts";
export { defaultLimits, type Limits } from "./openpgp/limits.ts";
export { type Decrypted, type DecryptedStream, type DecryptOptions, decrypt } from "./openpgp/message/decrypt.ts";
export { describeMessage, type MessageDescription } from "./openpgp/message/describe.ts";
export { type EncryptOptions, encrypt } from "./openpgp/message/encrypt.ts";
export type { SessionKey } from "./openpgp/message/session-key.ts";
export { findSetupMessage, openSetupMessage, type SetupMessage } from "./openpgp/message/setup-message.ts";
export { type SignOptions, sign } from "./openpgp/message/sign.ts";
export type { SignatureStatus, SignatureVerdict } from "./openpgp/message/verdict.ts";
export { type Verified, type VerifyOptions, verify } from "./openpgp/message/verify.ts";
export type { UserAttribute, UserId } from "./openpgp/packet/identity.ts";
export type { PublicKey } from "./openpgp/packet/public-key.ts";
export { defaultPolicy, type Policy, type Rating, strictPolicy } from "./openpgp/policy.ts";
export type { Component } from "./openpgp/signature/hashing.ts";
