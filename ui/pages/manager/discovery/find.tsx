import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { KeySummary } from "../../../../src/protocol/model/keys.ts";
import { groupFingerprint } from "../../../../src/protocol/model/keys.ts";
import type { KeyOffer } from "../../../../src/protocol/model/read.ts";
import type { KeySource, LookupResult } from "../../../../src/protocol/requests/find-keys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Busy, Button, Dialog, Field, Form, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { useAction, useBroadcast } from "../../../lib/hooks.ts";
import { OfferedKey } from "./offered-key.tsx";

const FOUND: Record<KeySource, string> = {
  keyring: t("This key is among your contacts"),
  mail: t("Found in a mail from this address, and added to your contacts"),
  wkd: t("Found at the mail provider, and added to your contacts"),
  vks: t("Found on keys.openpgp.org, and added to your contacts"),
  hkp: t("Found on your key server, and added to your contacts"),
};

const UNUSABLE: Partial<Record<KeySummary["status"], string>> = {
  revoked: t("The key that was found is revoked"),
  expired: t("The key that was found has expired"),
};

function Unusable({ status, fingerprint }: KeySummary): JSX.Element {
  return (
    <Notice tone="bad" title={UNUSABLE[status] ?? t("The key that was found cannot be used")}>
      <p>{t("Sealwax does not encrypt to it. Ask its owner for a current key.")}</p>
      <p class="code">{groupFingerprint(fingerprint)}</p>
    </Notice>
  );
}

/** How a key stands once the user has added it. */
const added = (key: KeySummary): LookupResult =>
  key.canEncrypt ? { outcome: "found", source: "keyring", fingerprint: key.fingerprint } : { outcome: "unusable", key };

function Outcome({ lookup }: { lookup: LookupResult }): JSX.Element {
  if (lookup.outcome === "needs-consent")
    return (
      <Notice tone="plain">
        {t("Sealwax needs your consent first. Answer in its window, which “Look up” opens again.")}
      </Notice>
    );
  if (lookup.outcome === "unusable") return <Unusable {...lookup.key} />;
  if (lookup.outcome !== "found") return <ProblemNotice problem={{ code: lookup.outcome }} />;
  return (
    <Notice tone="good" title={FOUND[lookup.source]}>
      <p>{t("To be sure whose it is, compare its fingerprint with the owner:")}</p>
      <p class="code">{groupFingerprint(lookup.fingerprint)}</p>
    </Notice>
  );
}

function FindDialog({ initial, onClose }: { initial: string; onClose(): void }): JSX.Element {
  const [query, setQuery] = useState(initial);
  const [result, setResult] = useState<{ address?: string; lookup?: LookupResult; offers?: KeyOffer[] }>({});
  const action = useAction();
  const find = async (address: string, clicked: boolean): Promise<void> =>
    setResult({ address, lookup: await ask("discovery.find", { address, clicked }) });
  useBroadcast(["keyring", "settings", "sites"], () => {
    const { address, lookup } = result;
    if (address && lookup?.outcome === "needs-consent") action.run(() => find(address, false));
  });
  const submit = async (): Promise<void> => {
    setResult({});
    const address = /[^\s<>:]+@[^\s<>,;]+/.exec(query)?.[0];
    if (address) return find(address, true);
    const id = query.replace(/^\s*(0x|openpgp4fpr:)|[\s:]/gi, "").toUpperCase();
    setResult({ offers: await ask("mail.lookUp", { id }) });
  };
  return (
    <Dialog title={t("Find someone's key")} onClose={onClose}>
      <Form action={action} onSubmit={submit}>
        <Field
          label={t("Email address or fingerprint")}
          hint={t("The servers that are asked learn whose key you are looking for.")}
          value={query}
          onInput={setQuery}
          focus
        />
        {action.busy && <Busy>{t("Looking for the key…")}</Busy>}
        <ProblemNotice problem={action.problem} />
        {result.lookup && !action.busy && <Outcome lookup={result.lookup} />}
        {result.offers?.map((offer) => (
          <OfferedKey key={offer.fingerprint} offer={offer} onAdded={() => setResult({ lookup: added(offer) })} />
        ))}
        <div class="row actions">
          <Button onClick={onClose}>{t("Close")}</Button>
          <Button look="primary" disabled={action.busy}>
            {t("Look up")}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}

/** A button, and the dialog that it opens. */
export function FindKey({ initial = "" }: { initial?: string }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>{t("Find a key")}</Button>
      {isOpen && <FindDialog initial={initial} onClose={() => setOpen(false)} />}
    </>
  );
}
