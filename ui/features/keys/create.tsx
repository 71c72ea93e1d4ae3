import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { KeySummary } from "../../../src/protocol/model/keys.ts";
import type { KeyKind, Person } from "../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { OneOf } from "../../components/choice.tsx";
import { Busy, Button, Field, Form, Notice, ProblemNotice } from "../../components/controls.tsx";
import { NewPassphrase } from "../../components/passphrase-fields.tsx";
import { type Action, useAction, useQuery } from "../../lib/hooks.ts";

const KINDS = [
  ["compatible", t("Compatible"), t("Works with GnuPG, Thunderbird and most others.")],
  ["rfc9580", t("RFC 9580"), t("The new standard. GnuPG cannot read it.")],
  ["post-quantum", t("Post-quantum"), t("Resists quantum computers. Few programs read it.")],
  ["rsa3072", t("RSA"), t("Slower, but even very old programs read it.")],
] as const;

export function PersonFields({ person, onInput }: { person: Person; onInput(person: Person): void }): JSX.Element {
  return (
    <>
      <Field
        label={t("Name")}
        value={person.name}
        onInput={(name) => onInput({ ...person, name })}
        autocomplete="name"
        optional
        focus
      />
      <Field
        label={t("Email address")}
        type="email"
        value={person.address}
        onInput={(address) => onInput({ ...person, address })}
        autocomplete="email"
      />
    </>
  );
}

function StorageWarning(): JSX.Element | null {
  const { value: isStoragePersistent = true } = useQuery([], () => ask("key.isStoragePersistent"));
  if (isStoragePersistent) return null;
  return (
    <Notice tone="warn" title={t("This browser may not keep your key")}>
      {t("It is set to forget what is stored in it. Let it remember history, or save a backup before you close it.")}
    </Notice>
  );
}

interface CreateProps {
  onCreated?(key: KeySummary): void;
  /** Given by a dialog that can cancel it. */
  action?: Action;
}

export function CreateKeyForm({ onCreated, action: given }: CreateProps): JSX.Element {
  const [person, setPerson] = useState<Person>({ name: "", address: "" });
  const [passphrase, setPassphrase] = useState("");
  const [kind, setKind] = useState<KeyKind>("compatible");
  const own = useAction();
  const action = given ?? own;
  return (
    <Form
      action={action}
      onSubmit={(cancel) => ask("key.create", { ...person, passphrase, kind }, cancel).then(onCreated)}
    >
      <StorageWarning />
      <PersonFields person={person} onInput={setPerson} />
      <NewPassphrase value={passphrase} onInput={setPassphrase} known={[person.name, person.address]} />
      <details>
        <summary>{t("Advanced")}</summary>
        <OneOf legend={t("Key type")} value={kind} options={KINDS} onChange={setKind} />
      </details>
      <ProblemNotice problem={action.problem} />
      <Button look="primary" disabled={action.busy}>
        {t("Create key")}
      </Button>
      {action.busy && <Busy>{t("Making your key…")}</Busy>}
    </Form>
  );
}
