import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { KeyEntry } from "../../../../src/protocol/model/keys.ts";
import { groupFingerprint } from "../../../../src/protocol/model/keys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { CardWait } from "../../../components/card-wait.tsx";
import { Choice, Choices } from "../../../components/choice.tsx";
import { Dialog, DialogButtons, Form, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { UnlockForm } from "../../../features/passphrase/passphrase-prompt.tsx";
import { keyTitle } from "../../../lib/format.ts";
import { type Action, useAction, useOverview } from "../../../lib/hooks.ts";

export interface DialogProps {
  entry: KeyEntry;
  onClose(): void;
}

interface SigningProps {
  label: string;
  disabled?: boolean;
  /** It can be done without a key that is able to sign. */
  isOptional?: boolean;
  onSubmit(cancel: AbortSignal): Promise<void>;
  action: Action;
  onClose(): void;
  children?: ComponentChildren;
}

/** The end of a dialog whose answer one of the user's keys signs. */
function SigningForm({ label, disabled, isOptional, action, onSubmit, onClose, children }: SigningProps): JSX.Element {
  const { value: overview, problem } = useOverview();
  const keys = overview?.keys ?? [];
  const canSign = keys.some(({ status, primary }) => status === "valid" && primary !== "elsewhere");
  const isReady = keys.some(({ unlocked, linked }) => unlocked || linked) || (!!isOptional && !!overview && !canSign);
  // The key that is open may not be the one that has to sign.
  const needsAnother = action.problem?.code === "locked" || action.problem?.code === "cannot-certify";
  const isLocked = keys.some(({ unlocked, elsewhere }) => !unlocked && !elsewhere);
  return (
    <>
      {isLocked && (!isReady || needsAnother) && (
        <div class="card stack">
          <p>{t("Your own key records this, so it has to be unlocked.")}</p>
          <UnlockForm />
        </div>
      )}
      {overview && !isLocked && !isReady && (
        <Notice tone="warn">{t("Your own key records this, so create one first.")}</Notice>
      )}
      <Form action={action} onSubmit={(cancel) => onSubmit(cancel).then(onClose)}>
        {children}
        <CardWait when={action.busy && keys.some(({ linked }) => linked)} />
        <ProblemNotice problem={action.problem ?? problem} />
        <DialogButtons
          label={label}
          disabled={action.busy || !isReady || !!disabled}
          onClose={() => action.cancel(onClose)}
        />
      </Form>
    </>
  );
}

export function VerifyDialog({ entry, onClose }: DialogProps): JSX.Element {
  const { fingerprint } = entry;
  const action = useAction();
  // An address that the key gains while the dialog is open is not ticked.
  const [addresses, setAddresses] = useState(entry.addresses);
  const toggle = (address: string): void =>
    setAddresses(addresses.includes(address) ? addresses.filter((one) => one !== address) : [...addresses, address]);
  return (
    <Dialog title={t("Verify the key of {name}", { name: keyTitle(entry) })} onClose={() => action.cancel(onClose)}>
      <p>
        {t(
          "Anyone can make a key with any name on it. Ask the owner for their fingerprint, in person or by phone, and compare every character.",
        )}
      </p>
      <p class="code compare">{groupFingerprint(fingerprint)}</p>
      <SigningForm
        label={t("They match")}
        disabled={entry.addresses.length > 0 && addresses.length === 0}
        action={action}
        onSubmit={(cancel) => ask("contact.verify", { fingerprint, addresses }, cancel)}
        onClose={onClose}
      >
        {entry.addresses.length > 0 && (
          <Choices legend={t("Addresses that you know to be theirs")}>
            {entry.addresses.map((address) => (
              <Choice key={address} checked={addresses.includes(address)} onChange={() => toggle(address)}>
                <bdi>{address}</bdi>
              </Choice>
            ))}
          </Choices>
        )}
        <p class="small muted">{t("If any character differs, cancel, and do not use this key.")}</p>
      </SigningForm>
    </Dialog>
  );
}

export function UnverifyDialog({ entry, onClose }: DialogProps): JSX.Element {
  const action = useAction();
  return (
    <Dialog
      title={t("Take back your verification of {name}?", { name: keyTitle(entry) })}
      onClose={() => action.cancel(onClose)}
    >
      <p>{t("The key stays among your contacts. If it is an introducer, it stops being one.")}</p>
      <SigningForm
        label={t("Take it back")}
        isOptional
        action={action}
        onSubmit={(cancel) => ask("contact.unverify", { fingerprint: entry.fingerprint }, cancel)}
        onClose={onClose}
      />
    </Dialog>
  );
}
