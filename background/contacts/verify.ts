import { Problem } from "../../src/protocol/problem.ts";
import { changeKeyring, requireKey } from "../keyring.ts";
import { unlockedKeys } from "../session.ts";

/** The certification is local: whom the user has met is nobody else's business. */
export async function verifyKey({ fingerprint }: { fingerprint: string }): Promise<void> {
  const keys = await unlockedKeys();
  if (keys.length === 0) throw new Problem("locked");
  const able = await Promise.allSettled(keys.map((key) => key.signingKey(undefined, undefined, "certify")));
  const certifier =
    keys[
      Math.max(
        0,
        able.findIndex(({ status }) => status === "fulfilled"),
      )
    ];
  await changeKeyring(async () => {
    const stored = await requireKey(fingerprint);
    let { certificate } = stored;
    for (const { value } of (await certificate.at()).validUserIds)
      certificate = await certifier.certify(certificate, value, { local: true });
    return { put: [stored.secret?.merge(certificate) ?? certificate] };
  });
}
