import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { KeyParts, Person } from "../../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Badge, Button } from "../../../components/controls.tsx";
import { KeyButton, KeyDialog, type KeyDialogProps } from "../../../components/key-dialog.tsx";
import { PersonFields } from "../../../features/keys/create.tsx";

type UserId = KeyParts["userIds"][number];

export function AddAddressDialog(props: KeyDialogProps): JSX.Element {
  const [person, setPerson] = useState<Person>({ name: props.entry.name, address: "" });
  return (
    <KeyDialog
      {...props}
      title={t("Use this key for more addresses")}
      label={t("Add")}
      hasField
      work={(access, cancel) => ask("key.edit", { ...access, edit: { type: "add-address", ...person } }, cancel)}
    >
      <p>{t("Everyone who gets your public key sees all its addresses, and that they belong together.")}</p>
      <PersonFields person={person} onInput={setPerson} />
    </KeyDialog>
  );
}

function RevokeAddressDialog({ userId, ...props }: KeyDialogProps & { userId: UserId }): JSX.Element {
  return (
    <KeyDialog
      {...props}
      title={t("Revoke this address?")}
      label={t("Revoke address")}
      look="danger"
      work={(access, cancel) =>
        ask("key.edit", { ...access, edit: { type: "revoke-address", userId: userId.value } }, cancel)
      }
    >
      <p>
        <b>
          <bdi>{userId.shown}</bdi>
        </b>
      </p>
      <p>{t("Others will no longer use this key for it. It stays visible on the key, and old mail stays readable.")}</p>
    </KeyDialog>
  );
}

type AddressesProps = Omit<KeyDialogProps, "onClose"> & Pick<KeyParts, "userIds"> & { canEdit: boolean };

export function Addresses({ userIds, canEdit, ...props }: AddressesProps): JSX.Element {
  const [revoking, setRevoking] = useState<UserId>();
  const hasSeveral = userIds.filter(({ valid }) => valid).length > 1;
  if (userIds.length === 0) return <p class="muted">{t("Tied to no address")}</p>;
  return (
    <>
      <ul class="stack tight">
        {userIds.map((userId, i) => (
          <li key={userId.value} class="row wrap">
            <bdi class={userId.valid ? "address" : "address muted"}>{userId.shown}</bdi>
            {!userId.valid && <Badge tone="plain">{t("No longer valid")}</Badge>}
            {hasSeveral && i === 0 && <Badge tone="good">{t("Main")}</Badge>}
            {canEdit && userId.valid && i > 0 && (
              <KeyButton
                {...props}
                look="quiet"
                label={t("Make main")}
                work={(access, cancel) =>
                  ask("key.edit", { ...access, edit: { type: "main-address", userId: userId.value } }, cancel)
                }
              />
            )}
            {canEdit && userId.valid && hasSeveral && (
              <Button look="quiet" onClick={() => setRevoking(userId)}>
                {t("Revoke")}
              </Button>
            )}
          </li>
        ))}
      </ul>
      {revoking && <RevokeAddressDialog {...props} userId={revoking} onClose={() => setRevoking(undefined)} />}
    </>
  );
}
