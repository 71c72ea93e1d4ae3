/** What each operation asks for beside its input, and the jobs that come of the answers. */
import type { JSX } from "preact";
import { t } from "../../../../src/i18n/i18n.ts";
import type { FileTask } from "../../../../src/protocol/requests/files.ts";
import type { OwnKey } from "../../../../src/protocol/requests/own-keys.ts";
import { Choice } from "../../../components/choice.tsx";
import { Field, Notice, Select } from "../../../components/controls.tsx";
import { KeyPicker } from "../../../features/keys/key-picker.tsx";
import { keyTitle } from "../../../lib/format.ts";
import type { InputData } from "./input.tsx";
import type { Job, Perform } from "./job.ts";
import { planOpening } from "./plan.ts";

export type Operation = "encrypt" | "decrypt" | "sign" | "verify";

export interface Options {
  readonly to: readonly string[];
  readonly password: string;
  /** The key that signs, if the user has one that can. */
  readonly signer?: string;
  /** Whether what is encrypted is signed too. */
  readonly signs: boolean;
  readonly armor: boolean;
}

export async function jobsFor(
  operation: Operation,
  { isText, files, text }: InputData,
  options: Options,
  perform: Perform,
): Promise<Job[]> {
  const { to, signer = "", signs } = options;
  const password = options.password || undefined;
  const armor = isText || options.armor;
  if (operation === "decrypt" || operation === "verify")
    return planOpening(isText ? [new Blob([text])] : files, password, perform);
  const task: FileTask =
    operation === "encrypt"
      ? { kind: operation, to, password, signer: (signs && signer) || undefined, armor }
      : { kind: operation, signer, armor };
  if (isText) return [{ task, input: new Blob([text]) }];
  return files.map((input) => ({ task: { ...task, name: input.name }, input }));
}

interface OptionsProps {
  operation: Operation;
  isText: boolean;
  /** The user's keys that can sign. */
  signers: readonly OwnKey[];
  options: Options;
  onChange(changes: Partial<Options>): void;
}

function Signer({ signers, options, onChange }: OptionsProps): JSX.Element | null {
  const describe = (key: OwnKey): string => `${key.addresses[0] ?? keyTitle(key)} (${key.fingerprint.slice(-8)})`;
  return signers.length > 0 ? (
    <div class="narrow">
      <Select
        label={t("Sign as")}
        value={options.signer ?? ""}
        options={signers.map((key) => [key.fingerprint, describe(key)])}
        onChange={(signer) => onChange({ signer })}
      />
    </div>
  ) : null;
}

function Password({ options, onChange, hint }: OptionsProps & { hint: string }): JSX.Element {
  const onInput = (password: string): void => onChange({ password });
  return (
    <Field label={t("Password (optional)")} type="secret" value={options.password} {...{ onInput, hint }} optional />
  );
}

function Armor({ isText, options, onChange }: OptionsProps): JSX.Element | null {
  return isText ? null : (
    <Choice checked={options.armor} onChange={(armor) => onChange({ armor })}>
      {t("Save as text (.asc), which can be pasted into a mail")}
    </Choice>
  );
}

function Encrypting(props: OptionsProps): JSX.Element {
  const { signers, options, onChange } = props;
  return (
    <>
      <KeyPicker
        legend={t("Who can open it")}
        whenEmpty={t("You have no keys yet. A password works without one.")}
        chosen={options.to}
        onChange={(to) => onChange({ to })}
      />
      <Password
        {...props}
        hint={t("Whoever knows it can open the result without a key. Choose several unrelated words.")}
      />
      {signers.length > 0 && (
        <Choice checked={options.signs} onChange={(signs) => onChange({ signs })}>
          {t("Add my signature")}
        </Choice>
      )}
      {options.signs && signers.length > 1 && <Signer {...props} />}
      <Armor {...props} />
    </>
  );
}

export function OptionFields(props: OptionsProps): JSX.Element | null {
  switch (props.operation) {
    case "encrypt":
      return <Encrypting {...props} />;
    case "decrypt":
      return (
        <Password {...props} hint={t("Only if it was encrypted with a password. This is not your key's passphrase.")} />
      );
    case "sign":
      return props.signers.length === 0 ? (
        <Notice tone="plain">{t("Signing takes a valid key of your own. Make or renew one under “Keys”.")}</Notice>
      ) : (
        <>
          <Signer {...props} />
          <Armor {...props} />
        </>
      );
    case "verify":
      return null;
  }
}
