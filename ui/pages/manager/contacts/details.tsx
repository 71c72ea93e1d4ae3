import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { KeySummary } from "../../../../src/protocol/model/keys.ts";
import { groupFingerprint } from "../../../../src/protocol/model/keys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Busy, Button, Dialog, DialogButtons, Form, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { saveFile } from "../../../components/files.tsx";
import { fileName } from "../../../features/backup/backup.tsx";
import { ContactBadges } from "../../../features/contacts/badges.tsx";
import { formatDay, keyTitle } from "../../../lib/format.ts";
import { useAction, useQuery } from "../../../lib/hooks.ts";
import { Address } from "./address.tsx";
import { isVerifiable } from "./contact-row.tsx";
import { HistoryDialog } from "./history.tsx";
import { Introducer } from "./introducer.tsx";
import { whyUnusable } from "./sentences.ts";
import { type DialogProps, UnverifyDialog, VerifyDialog } from "./verify.tsx";

function DeleteDialog({ entry, onClose }: DialogProps): JSX.Element {
  const action = useAction();
  const targets = (useQuery(["keyring"], () => ask("keyRule.list")).value ?? [])
    .filter(({ keys }) => keys.some(({ fingerprint }) => fingerprint === entry.fingerprint))
    .map(({ target }) => target);
  return (
    <Dialog title={t("Delete the key of {name}?", { name: keyTitle(entry) })} onClose={onClose}>
      <Form action={action} onSubmit={() => ask("contact.delete", { fingerprint: entry.fingerprint }).then(onClose)}>
        <p>{t("Until you import it again, you cannot encrypt to this person or check their signatures.")}</p>
        {entry.verified && <p>{t("Your verification goes with it, and so does your trust in it as an introducer.")}</p>}
        {targets.length > 0 && (
          <p>
            {t("You chose it for {targets}. Mail there will be held until you change that choice.", {
              targets: targets.join(", "),
            })}
          </p>
        )}
        <ProblemNotice problem={action.problem} />
        <DialogButtons label={t("Delete key")} look="danger" disabled={action.busy} onClose={onClose} />
      </Form>
    </Dialog>
  );
}

const DIALOGS = { verify: VerifyDialog, unverify: UnverifyDialog, history: HistoryDialog, delete: DeleteDialog };

function facts({ algorithm, created, expires, status }: KeySummary): string {
  const values = { algorithm, made: formatDay(created) };
  return expires && status === "valid"
    ? t("{algorithm}, made {made}, expires {day}", { ...values, day: formatDay(expires) })
    : t("{algorithm}, made {made}", values);
}

export function DetailsDialog({ entry, onClose }: DialogProps): JSX.Element {
  const { fingerprint } = entry;
  const { value: details, problem } = useQuery(["keyring"], () => ask("contact.details", { fingerprint }));
  const [dialog, setDialog] = useState<keyof typeof DIALOGS>();
  const action = useAction();
  const Shown = dialog && DIALOGS[dialog];
  const exportKey = async (): Promise<void> =>
    saveFile(fileName(entry, "public"), await ask("key.exportPublic", { fingerprint }));
  const isLacking = details?.addresses.some(({ keys }) =>
    keys.some((key) => key.fingerprint === fingerprint && !key.verified),
  );
  const unusable = whyUnusable(entry);
  return (
    <div class="roomy">
      <Dialog title={keyTitle(entry)} onClose={onClose}>
        <div class="row wrap">
          <p class="grow muted">{facts(entry)}</p>
          <ContactBadges entry={entry} />
        </div>
        <p class="code compare">{groupFingerprint(fingerprint)}</p>
        {unusable && <Notice tone="warn">{unusable}</Notice>}
        {!details && !problem && <Busy />}
        {details && details.addresses.length > 0 && (
          <ul class="stack">
            {details.addresses.map((address) => (
              <Address key={address.address} {...address} fingerprint={fingerprint} />
            ))}
          </ul>
        )}
        <div class="row wrap">
          {details && isVerifiable(entry) && (isLacking || !details.verifiedByUser) && (
            <Button onClick={() => setDialog("verify")}>{t("Compare fingerprint")}</Button>
          )}
          {details?.verifiedByUser && (
            <Button onClick={() => setDialog("unverify")}>{t("Take back verification")}</Button>
          )}
          <Button onClick={() => setDialog("history")}>{t("History")}</Button>
          <Button onClick={() => action.run(exportKey)}>{t("Export public key")}</Button>
        </div>
        {details && isVerifiable(entry) && <Introducer entry={entry} details={details} />}
        <ProblemNotice problem={action.problem ?? problem} />
        <div class="row apart">
          <Button look="danger" onClick={() => setDialog("delete")}>
            {t("Delete")}
          </Button>
          <Button onClick={onClose}>{t("Close")}</Button>
        </div>
      </Dialog>
      {Shown && <Shown entry={entry} onClose={() => setDialog(undefined)} />}
    </div>
  );
}
