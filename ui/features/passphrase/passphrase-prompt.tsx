import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { Credential, Overview, OwnKey } from "../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Button, Form, Notice, ProblemNotice } from "../../components/controls.tsx";
import { Passphrase } from "../../components/passphrase-fields.tsx";
import { keyLabel } from "../../lib/format.ts";
import { type Action, useAction, useOverview } from "../../lib/hooks.ts";
import { PasskeyUnlock, type PasskeyUnlockProps, usableIn, usePasskeys } from "./passkey-unlock.tsx";
import "./passphrase.css";

interface UnlockFormProps extends Omit<PasskeyUnlockProps, "onUnlocked"> {
  onUnlocked?(by: Credential["kind"]): void;
}

export function UnlockForm({ onUnlocked, ...forPasskey }: UnlockFormProps): JSX.Element {
  const [passphrase, setPassphrase] = useState("");
  const passkeys = usableIn(usePasskeys().value, useOverview().value);
  // Each has its own, so that the passphrase works while the browser waits for a touch. The later one's problem shows.
  const [action, touch] = [useAction(), useAction()];
  const [last, setLast] = useState<Credential["kind"]>();
  const run: Action["run"] = (work) => {
    setLast("passkey");
    return touch.run(work);
  };
  const unlock = async (): Promise<void> => {
    setLast("passphrase");
    await ask("unlock", { credential: { kind: "passphrase", passphrase } });
    setPassphrase("");
    onUnlocked?.("passphrase");
  };
  return (
    <Form action={action} onSubmit={unlock}>
      <Passphrase value={passphrase} onInput={setPassphrase} />
      <ProblemNotice problem={(last === "passkey" ? touch : action).problem} />
      <div class="row wrap unlock-buttons">
        <Button look="primary" icon="unlocked" disabled={action.busy}>
          {t("Unlock")}
        </Button>
        {passkeys.length > 0 && (
          <PasskeyUnlock
            {...forPasskey}
            passkeys={passkeys}
            action={{ ...touch, run }}
            onUnlocked={() => onUnlocked?.("passkey")}
          />
        )}
      </div>
    </Form>
  );
}

interface UnlockKeyProps extends Pick<PasskeyUnlockProps, "startsAtOnce"> {
  /** The keys of which one is needed. If there are none, any will do. */
  wanted?: readonly string[];
  /** Also called if that key is unlocked somewhere else. */
  onUnlocked(): void;
}

/** Names the key that is needed, and stays for as long as that is locked. */
export function UnlockKey({ wanted = [], onUnlocked, startsAtOnce }: UnlockKeyProps): JSX.Element {
  const { value: overview, problem } = useOverview();
  const [missed, setMissed] = useState<Credential["kind"]>();
  const lockedIn = ({ keys }: Overview): OwnKey[] | undefined => {
    const fitting = keys.filter((key) => !key.elsewhere && (wanted.length === 0 || wanted.includes(key.fingerprint)));
    const locked = fitting.filter(({ unlocked }) => !unlocked);
    return locked.length === 0 || (wanted.length > 0 && locked.length < fitting.length) ? undefined : locked;
  };
  const locked = overview && lockedIn(overview);
  useEffect(() => void (overview && !locked && onUnlocked()), [!overview, !locked]);
  const check = async (by: Credential["kind"]): Promise<void> =>
    wanted.length === 0 ? onUnlocked() : setMissed(lockedIn(await ask("overview")) && by);
  return (
    <>
      <div class="muted" style={{ minHeight: "1lh" }}>
        {wanted.length > 0 && locked && (
          <p>{locked.length > 1 ? t("This needs one of your keys:") : t("This needs your key:")}</p>
        )}
        {locked?.map((key) => (
          <p key={key.fingerprint}>
            <bdi>{keyLabel(key)}</bdi>
          </p>
        ))}
      </div>
      <ProblemNotice problem={problem} />
      {missed === "passkey" && locked && <ProblemNotice problem={{ code: "passkey-other-key" }} />}
      {missed === "passphrase" && locked && (
        <Notice tone="warn">
          {locked.some(({ split }) => split)
            ? t("That did not open all of it. Parts of this key have another passphrase: enter that too.")
            : t("That was the passphrase of another of your keys. This one is still locked.")}
        </Notice>
      )}
      <UnlockForm onUnlocked={check} startsAtOnce={startsAtOnce} />
    </>
  );
}
