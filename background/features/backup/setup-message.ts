/** One of the user's keys for a mail app on another device: Autocrypt Level 1, "Autocrypt Setup Message". */
import { t } from "../../../src/i18n/i18n.ts";
import { hasAddress } from "../../../src/mail/address.ts";
import { encodedWords, serialize } from "../../../src/mail/serialize-mime.ts";
import { armor } from "../../../src/openpgp/armor/write.ts";
import { randomBytes, toHex } from "../../../src/openpgp/bytes.ts";
import type { SecretKey } from "../../../src/openpgp/key/secret-key.ts";
import { encrypt } from "../../../src/openpgp/message/encrypt.ts";
import { splitPackets, writePackets } from "../../../src/openpgp/packet/framing.ts";
import type { BackupApi, SetupMessage } from "../../../src/protocol/requests/backup.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { requireKey } from "../../keyring/store.ts";
import { summarize } from "../../keyring/summary.ts";

/** Nine groups of four digits, each digit as likely as any other. */
function newCode(): string {
  let digits = "";
  while (digits.length < 36) for (const octet of randomBytes(8)) if (octet < 250) digits += octet % 10;
  return digits.slice(0, 36).replace(/\d{4}(?!$)/g, "$&-");
}

/** The specification asks for a minimized key. Every subkey stays, since old mail needs it. */
function withoutCertifications(key: SecretKey): Uint8Array {
  const { bundles, primaryKey } = key.certificate;
  const byOthers = new Set(
    bundles
      .flatMap(({ attachments }) => attachments)
      .filter(({ signature }) => signature?.isCertification && !signature.mayBeFrom(primaryKey))
      .map(({ body }) => toHex(body)),
  );
  return writePackets([...splitPackets(key.exportSecret())].filter(({ body }) => !byOthers.has(toHex(body))));
}

/** The armor stands in the mail as it is, so that GnuPG opens the saved mail too. */
function mailWith(file: string, address: string): string {
  const boundary = `=_${toHex(randomBytes(12))}`;
  const text = t(
    "This mail holds your secret key, under the setup code that Sealwax showed. Open it in the mail app of your other device, and enter that code. Then delete it.",
  );
  return [
    `From: <${address}>`,
    `To: <${address}>`,
    `Subject: ${encodedWords(t("Autocrypt setup message"))}`,
    `Date: ${new Date().toUTCString().replace("GMT", "+0000")}`,
    `Message-ID: <${crypto.randomUUID()}@sealwax.invalid>`,
    "Autocrypt-Setup-Message: v1",
    "MIME-Version: 1.0",
    `Content-Type: multipart/mixed; boundary="${boundary}"`,
    "",
    `--${boundary}`,
    serialize({ kind: "text", subtype: "plain", text, headers: [] }),
    `--${boundary}`,
    "Content-Type: application/autocrypt-setup",
    'Content-Disposition: attachment; filename="autocrypt-setup-message.asc"',
    "",
    file.replaceAll("\n", "\r\n"),
    `--${boundary}--`,
    "",
  ].join("\r\n");
}

/** The key inside has no passphrase, as mail apps expect: the code alone guards it. */
export async function makeSetupMessage({
  fingerprint,
  passphrase,
  address,
}: Input<BackupApi["backup.setupMessage"]>): Promise<SetupMessage> {
  const { secret, certificate } = await requireKey(fingerprint);
  if (!secret?.isProtected) throw new ExtensionError("main-key-elsewhere");
  if (address && !hasAddress(summarize(await certificate.at()).addresses, address))
    throw new ExtensionError("bad-argument", "The key does not have that address");
  const key = await secret.unlock(passphrase);
  if (key.stillLocked.length > 0) throw new ExtensionError("several-passphrases");
  const payload = armor("PRIVATE KEY BLOCK", withoutCertifications(await key.lock(null)), {
    headers: [["Autocrypt-Prefer-Encrypt", "nopreference"]],
  });
  const code = newCode();
  const headers = [
    ["Passphrase-Format", "numeric9x4"],
    ["Passphrase-Begin", code.slice(0, 2)],
  ] as const;
  const file = await encrypt(payload, { passwords: [code], format: "seipd1", s2k: "iterated", armor: { headers } });
  return { code, file, mail: address && mailWith(file, address) };
}
