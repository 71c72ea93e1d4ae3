import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { KeyAccess, KeyWithPassphrase, OwnKey } from "../../src/protocol/requests/own-keys.ts";
import { useAction } from "../lib/hooks.ts";
import { CardWait } from "./card-wait.tsx";
import { Button, Dialog, DialogButtons, Form, ProblemNotice } from "./controls.tsx";
import { Passphrase } from "./passphrase-fields.tsx";

export interface KeyDialogProps {
  entry: OwnKey;
  onClose(): void;
  onDone?(): void;
}

type Work = (access: KeyAccess, cancel: AbortSignal) => Promise<unknown>;

/** For a dialog that `asksPassphrase`. */
export const withPassphrase = ({ fingerprint, credential }: KeyAccess): KeyWithPassphrase => ({
  fingerprint,
  passphrase: credential?.passphrase ?? "",
});

interface Props extends KeyDialogProps {
  title: string;
  /** Of the button that does it. */
  label: string;
  look?: "danger";
  /** By default, it is asked for while the key is locked. */
  asksPassphrase?: boolean;
  /** The children have a field that takes the focus. */
  hasField?: boolean;
  disabled?: boolean;
  work: Work;
  children?: ComponentChildren;
}

/** Explains something that is done with one of the user's keys, asks for the passphrase if need be, and does it. */
export function KeyDialog({ entry, onClose, onDone, title, label, look, ...props }: Props): JSX.Element {
  const { asksPassphrase = entry.primary === "locked", hasField, disabled = false, work, children } = props;
  const [passphrase, setPassphrase] = useState("");
  const action = useAction();
  const close = (): void => action.cancel(onClose);
  const submit = async (cancel: AbortSignal): Promise<void> => {
    const credential = asksPassphrase && passphrase ? ({ kind: "passphrase", passphrase } as const) : undefined;
    await work({ fingerprint: entry.fingerprint, credential }, cancel);
    onDone?.();
    onClose();
  };
  return (
    <Dialog title={title} onClose={close}>
      <Form action={action} onSubmit={submit}>
        {children}
        {asksPassphrase && <Passphrase value={passphrase} onInput={setPassphrase} focus={!hasField} />}
        <CardWait when={action.busy && entry.linked} />
        <ProblemNotice problem={action.problem} />
        <DialogButtons label={label} look={look} disabled={action.busy || disabled} onClose={close} />
      </Form>
    </Dialog>
  );
}

interface KeyButtonProps extends Pick<Props, "entry" | "label" | "work" | "onDone"> {
  look?: "quiet";
}

/** Does its work in one click, or after asking for the passphrase of a locked key. */
export function KeyButton({ look, ...props }: KeyButtonProps): JSX.Element {
  const { entry, label, work, onDone } = props;
  const [isAsking, setAsking] = useState(false);
  const action = useAction();
  const click = (): void => {
    if (entry.primary === "locked") setAsking(true);
    else action.run((cancel) => work({ fingerprint: entry.fingerprint }, cancel).then(onDone));
  };
  return (
    <div class="stack tight start">
      <Button look={look} disabled={action.busy} onClick={click}>
        {label}
      </Button>
      <CardWait when={action.busy && entry.linked} />
      <ProblemNotice problem={action.problem} />
      {isAsking && <KeyDialog {...props} title={label} onClose={() => setAsking(false)} />}
    </div>
  );
}
