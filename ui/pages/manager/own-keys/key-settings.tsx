/** All that can be changed about one key, a topic to a row. */

import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { groupFingerprint } from "../../../../src/protocol/model/keys.ts";
import type { KeyParts, OwnKey } from "../../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Badge, Busy, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { explain } from "../../../lib/error-sentences/index.ts";
import { formatDay } from "../../../lib/format.ts";
import { useQuery } from "../../../lib/hooks.ts";
import { AddAddressDialog, Addresses } from "./addresses.tsx";
import { DialogButton } from "./dialog-button.tsx";
import { ExpiryDialog } from "./expiry.tsx";
import { PassphraseDialog, RotateDialog } from "./passphrase-rotate.tsx";
import { RevocationCertificateButton, RevokeDialog } from "./revoke-delete.tsx";

const USES = { encrypt: t("Encryption"), sign: t("Signing"), other: t("Other use") };

interface TopicProps {
  title: string;
  button?: ComponentChildren;
  children: ComponentChildren;
}

function Topic({ title, button, children }: TopicProps): JSX.Element {
  return (
    <div class="topic">
      <h3>{title}</h3>
      <div class="stack tight">{children}</div>
      <div>{button}</div>
    </div>
  );
}

function Subkeys({ subkeys }: Pick<KeyParts, "subkeys">): JSX.Element {
  if (subkeys.length === 0) return <p class="muted">{t("This key has none.")}</p>;
  return (
    <ul class="stack tight">
      {subkeys.toReversed().map(({ fingerprint, use, created, inUse }) => (
        <li key={fingerprint}>
          <p class="row wrap">
            {t("{use}, made on {day}", { use: USES[use], day: formatDay(created) })}
            {!inUse && <Badge tone="plain">{t("For old mail")}</Badge>}
          </p>
          <p class="code muted">{groupFingerprint(fingerprint)}</p>
        </li>
      ))}
    </ul>
  );
}

function lifetime({ endsAt, status }: OwnKey): string {
  if (status === "revoked") return t("This key was revoked, so it must not be used any more.");
  if (status === "invalid") return t("Not usable");
  if (endsAt === undefined) return t("This key does not expire.");
  const day = formatDay(endsAt);
  return endsAt > Date.now() ? t("It works until {day}.", { day }) : t("It expired on {day}.", { day });
}

export function KeySettings({ entry }: { entry: OwnKey }): JSX.Element {
  const { fingerprint, primary, status, elsewhere, linked } = entry;
  const { value: parts, problem } = useQuery(["keyring"], () => ask("key.parts", { fingerprint }));
  const [notice, setNotice] = useState<string>();
  if (!parts) return problem ? <ProblemNotice problem={problem} /> : <Busy />;
  const canEdit = primary !== "elsewhere" && status !== "revoked";
  const edited = {
    entry,
    onDone: () => setNotice(t("Saved. Others see the change when they next get your public key.")),
  };
  const onProtected = (): void => setNotice(t("Saved. Older backups keep the old passphrase, so make a new one."));
  const onRotated = (): void => setNotice(t("Saved. Make a new backup, and pass on your public key again."));
  const cannotEdit = explain({ code: "main-key-elsewhere" });
  return (
    <div class="stack tight">
      {primary === "elsewhere" && (
        <Notice tone="plain" title={cannotEdit.title}>
          {cannotEdit.advice}
        </Notice>
      )}
      <div>
        <Topic
          title={t("Addresses")}
          button={canEdit && <DialogButton {...edited} dialog={AddAddressDialog} label={t("Add an address")} />}
        >
          <Addresses {...edited} userIds={parts.userIds} canEdit={canEdit} />
        </Topic>
        <Topic
          title={t("Expiry")}
          button={canEdit && <DialogButton {...edited} dialog={ExpiryDialog} label={t("Change expiry")} />}
        >
          <p>{lifetime(entry)}</p>
        </Topic>
        <Topic
          title={t("Subkeys")}
          button={
            canEdit &&
            !linked && (
              <DialogButton entry={entry} onDone={onRotated} dialog={RotateDialog} label={t("Replace subkey")} />
            )
          }
        >
          <Subkeys subkeys={parts.subkeys} />
        </Topic>
        {!elsewhere && (
          <Topic
            title={t("Protection")}
            button={
              <DialogButton
                entry={entry}
                onDone={onProtected}
                dialog={PassphraseDialog}
                label={t("Change passphrase")}
              />
            }
          >
            <p>{t("Your passphrase guards the secret key, here and in its backups.")}</p>
          </Topic>
        )}
        {canEdit && (
          <Topic
            title={t("Revocation")}
            button={<DialogButton entry={entry} dialog={RevokeDialog} label={t("Revoke key")} />}
          >
            <p>
              {t(
                "Revoking tells others to stop using the key. A saved certificate can do that after you have lost it.",
              )}
            </p>
            <RevocationCertificateButton entry={entry} look="quiet" />
          </Topic>
        )}
      </div>
      {notice && <Notice tone="good">{notice}</Notice>}
    </div>
  );
}
