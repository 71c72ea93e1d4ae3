import { t } from "../../../src/i18n/i18n.ts";
import { utf8 } from "../../../src/openpgp/bytes.ts";
import { encrypt } from "../../../src/openpgp/message/encrypt.ts";
import type { NamedFile } from "../../../src/protocol/model/keys.ts";
import { toBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { availableKeys } from "../../vault/available-keys.ts";
import { describeOwnKeys } from "../../vault/own-keys.ts";
import { requireSecret } from "./editable.ts";

/** A real message from the user to the user. It is signed if the key can do that without asking. */
export async function practiceMessage(): Promise<NamedFile> {
  const chosen = (await describeOwnKeys()).find(({ canEncrypt }) => canEncrypt);
  if (!chosen) throw new ExtensionError("bad-argument", t("None of your keys can receive mail"));
  const { certificate } = await requireSecret(chosen.fingerprint);
  const key = (await availableKeys({ interactive: false })).find(
    ({ fingerprint }) => fingerprint === chosen.fingerprint,
  );
  const signer = await key?.signingKey().catch(() => undefined);
  const text = [
    t("It works. This message was encrypted to your key, and only your key can open it."),
    t("In your webmail, an encrypted mail opens in a frame like this one. Its top line says who signed it."),
    t("Look for your personal mark behind that line. A frame without it is an imitation."),
  ].join("\n\n");
  const message = await encrypt(text, { to: [certificate], signWith: key && signer ? [key] : [], armor: true });
  return { name: "practice.asc", data: toBase64(utf8(message)) };
}
