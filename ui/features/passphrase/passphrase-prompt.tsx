import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { Overview, OwnKey } from "../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Button, Form, Notice, ProblemNotice } from "../../components/controls.tsx";
import { Passphrase } from "../../components/passphrase-fields.tsx";
import { keyLabel } from "../../lib/format.ts";
import { useAction, useOverview } from "../../lib/hooks.ts";

export function UnlockForm({ onUnlocked }: { onUnlocked?(): void }): JSX.Element {
  const [passphrase, setPassphrase] = useState("");
  const action = useAction();
  const unlock = async (): Promise<void> => {
    await ask("unlock", { credential: { kind: "passphrase", passphrase } });
    setPassphrase("");
    onUnlocked?.();
  };
  return (
    <Form action={action} onSubmit={unlock}>
      <Passphrase value={passphrase} onInput={setPassphrase} />
      <ProblemNotice problem={action.problem} />
      <Button look="primary" icon="unlocked" disabled={action.busy}>
        {t("Unlock")}
      </Button>
    </Form>
  );
}

interface UnlockKeyProps {
  /** The keys of which one is needed. If there are none, any will do. */
  wanted?: readonly string[];
  /** Also called if that key is unlocked somewhere else. */
  onUnlocked(): void;
}

/** Names the key that is needed, and stays for as long as that is locked. */
export function UnlockKey({ wanted = [], onUnlocked }: UnlockKeyProps): JSX.Element {
  const { value: overview, problem } = useOverview();
  const [missed, setMissed] = useState(false);
  const lockedIn = ({ keys }: Overview): OwnKey[] | undefined => {
    const fitting = keys.filter((key) => !key.elsewhere && (wanted.length === 0 || wanted.includes(key.fingerprint)));
    const locked = fitting.filter(({ unlocked }) => !unlocked);
    return locked.length === 0 || (wanted.length > 0 && locked.length < fitting.length) ? undefined : locked;
  };
  const locked = overview && lockedIn(overview);
  useEffect(() => void (overview && !locked && onUnlocked()), [!overview, !locked]);
  const check = async (): Promise<void> =>
    wanted.length === 0 ? onUnlocked() : setMissed(!!lockedIn(await ask("overview")));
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
      {missed && locked && (
        <Notice tone="warn">
          {locked.some(({ split }) => split)
            ? t("That did not open all of it. Parts of this key have another passphrase: enter that too.")
            : t("That was the passphrase of another of your keys. This one is still locked.")}
        </Notice>
      )}
      <UnlockForm onUnlocked={check} />
    </>
  );
}
