import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { OwnKey } from "../../../../src/protocol/requests/own-keys.ts";
import type { Passkey } from "../../../../src/protocol/requests/passkeys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Button, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { PasskeyUnlock, usableIn, usePasskeys } from "../../../features/passphrase/passkey-unlock.tsx";
import { formatDay, keyLabel } from "../../../lib/format.ts";
import { useAction, useOverview } from "../../../lib/hooks.ts";
import { AddDialog, AddKeysDialog, RenameDialog } from "./passkey-dialogs.tsx";

interface RowProps {
  passkey: Passkey;
  /** The user's keys that it could be made to unlock, and is not known to. */
  others: readonly OwnKey[];
  onRemove(): void;
}

function PasskeyRow({ passkey, others, onRemove }: RowProps): JSX.Element {
  const [dialog, setDialog] = useState<"rename" | "keys">();
  const props = { passkey, onClose: () => setDialog(undefined) };
  return (
    <li class="stack tight">
      <div class="row wrap">
        <div class="grow">
          <p>
            <bdi>{passkey.name}</bdi>
          </p>
          <p class="small muted">{t("Added on {day}", { day: formatDay(passkey.added) })}</p>
        </div>
        <Button look="quiet" onClick={() => setDialog("rename")}>
          {t("Rename")}
        </Button>
        <Button look="quiet" onClick={onRemove}>
          {t("Remove")}
        </Button>
      </div>
      {others.length > 0 && (
        <p class="small muted">
          {t("It is not set up for {keys}.", { keys: others.map(keyLabel).join(", ") })}{" "}
          <Button look="quiet" onClick={() => setDialog("keys")}>
            {t("Add keys")}
          </Button>
        </p>
      )}
      {dialog === "rename" && <RenameDialog {...props} />}
      {dialog === "keys" && <AddKeysDialog {...props} />}
    </li>
  );
}

function unusedName(passkeys: readonly Passkey[], number = 1): string {
  const name = t("Passkey {number}", { number });
  return passkeys.some((one) => one.name === name) ? unusedName(passkeys, number + 1) : name;
}

export function Passkeys(): JSX.Element | null {
  const [{ value: list, problem }, { value: overview }] = [usePasskeys(), useOverview()];
  const [isAdding, setAdding] = useState(false);
  const [removed, setRemoved] = useState<string>();
  const action = useAction();
  if (!list || !overview) return <ProblemNotice problem={problem} />;
  const { allowed, passkeys } = list;
  const keys = overview.keys.filter(({ elsewhere }) => !elsewhere);
  const usable = usableIn(list, overview);
  const remove = ({ id, name }: Passkey): Promise<void> =>
    action.run(() => ask("passkey.remove", { id }).then(() => setRemoved(name)));
  const add = (): void => {
    setRemoved(undefined);
    setAdding(true);
  };
  return (
    <div class="card stack">
      <h3>{t("Passkeys")}</h3>
      <p class="muted">
        {!allowed
          ? t("Your administrator has turned passkeys off.")
          : keys.length === 0
            ? t("Once you have a key with a passphrase, a touch can unlock it.")
            : t("Unlock with your fingerprint, your face or a security key. Your passphrase always works too.")}
      </p>
      {passkeys.length > 0 && (
        <ul class="stack">
          {passkeys.map((passkey) => (
            <PasskeyRow
              key={passkey.id}
              passkey={passkey}
              others={allowed ? keys.filter(({ fingerprint }) => !passkey.keys.includes(fingerprint)) : []}
              onRemove={() => remove(passkey)}
            />
          ))}
        </ul>
      )}
      {removed !== undefined && (
        <Notice tone="good">
          {t("“{name}” no longer unlocks Sealwax. You can also delete it from its device.", { name: removed })}
        </Notice>
      )}
      <ProblemNotice problem={action.problem} />
      {allowed && keys.length > 0 && (
        <div class="row wrap">
          <Button onClick={add}>{t("Add a passkey")}</Button>
          {usable.length > 0 && <PasskeyUnlock passkeys={usable} action={action} />}
        </div>
      )}
      {isAdding && (
        <AddDialog
          account={keys[0]?.addresses[0] ?? "Sealwax"}
          suggestedName={unusedName(passkeys)}
          onClose={() => setAdding(false)}
        />
      )}
    </div>
  );
}
