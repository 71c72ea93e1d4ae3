import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { Overview } from "../../../src/protocol/requests/own-keys.ts";
import type { Passkey, Passkeys } from "../../../src/protocol/requests/passkeys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Button } from "../../components/controls.tsx";
import { type Action, type Query, useQuery } from "../../lib/hooks.ts";
import { allowRelyingParty, canUsePasskeys, touchPasskey } from "./webauthn.ts";

export const usePasskeys = (): Query<Passkeys> => useQuery(["settings", "keyring"], () => ask("passkey.list"));

/** Those that open a key which is locked now. A device with several would else answer with one that has had its turn. */
export function usableIn(list: Passkeys | undefined, overview: Overview | undefined): readonly Passkey[] {
  const isLocked = (fingerprint: string): boolean =>
    !!overview?.keys.some((key) => key.fingerprint === fingerprint && !key.unlocked);
  return list?.allowed && canUsePasskeys() ? list.passkeys.filter(({ keys }) => keys.some(isLocked)) : [];
}

export interface PasskeyUnlockProps {
  onUnlocked?(): void;
  /** Asks for the touch without a click, once the page has the focus. */
  startsAtOnce?: boolean;
  /** Runs first. If it gives true, another page asks for the touch. */
  delegate?(): Promise<boolean>;
}

/** The button, for whoever has a passkey. The caller shows the problem of `action`. */
export function PasskeyUnlock({
  passkeys,
  action,
  onUnlocked,
  startsAtOnce,
  delegate,
}: PasskeyUnlockProps & { passkeys: readonly Passkey[]; action: Action }): JSX.Element {
  // The browser's prompt goes when the passphrase has been quicker.
  const shown = useMemo(() => new AbortController(), []);
  useEffect(() => () => shown.abort(), []);
  const start = (): Promise<void> =>
    action.run(async () => {
      await allowRelyingParty();
      if (await delegate?.()) return;
      await ask("unlock", { credential: { kind: "passkey", ...(await touchPasskey(passkeys, shown.signal)) } });
      onUnlocked?.();
    });
  useEffect(() => {
    if (!startsAtOnce) return;
    if (document.hasFocus()) start();
    else addEventListener("focus", start, { once: true, signal: shown.signal });
  }, []);
  return (
    <Button icon="key" disabled={action.busy} onClick={start}>
      {t("Unlock with a passkey")}
    </Button>
  );
}
