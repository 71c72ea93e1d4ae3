import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { KeySummary } from "../../../../src/protocol/model/keys.ts";
import type { AddressState } from "../../../../src/protocol/requests/find-keys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { ExtensionError } from "../../../../src/protocol/rpc/errors.ts";
import { Choice, Choices } from "../../../components/choice.tsx";
import { Busy, Button, Dialog, DialogButtons, Form, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { useAction, useQuery } from "../../../lib/hooks.ts";
import { allowPublishing } from "../../../lib/permission.ts";

type States = Record<string, AddressState>;

const SENTENCES: Record<AddressState, (address: string) => string> = {
  pending: (address) =>
    t("Open the link that keys.openpgp.org has mailed to {address}. Then people can find your key.", { address }),
  published: (address) => t("People can find your key by {address}.", { address }),
  unpublished: (address) => t("{address} is not listed.", { address }),
  revoked: (address) => t("{address} is listed as revoked.", { address }),
};

function Published({ host, states, onClose }: { host: string; states: States; onClose(): void }): JSX.Element {
  return (
    <>
      <Notice tone="good" title={t("Your public key is on {host}", { host })}>
        {Object.entries(states).map(([address, state]) => (
          <p key={address}>{SENTENCES[state](address)}</p>
        ))}
      </Notice>
      <div class="row actions">
        <Button look="primary" onClick={onClose}>
          {t("Done")}
        </Button>
      </div>
    </>
  );
}

/** For one of the user's own keys. A revoked one is published so that its revocation spreads. */
export function PublishDialog({ entry, onClose }: { entry: KeySummary; onClose(): void }): JSX.Element {
  const keyServer = useQuery(["settings"], () => ask("discovery.settings")).value?.keyServer;
  const offered = entry.status === "revoked" ? [] : entry.addresses;
  const [server, setServer] = useState<"vks" | "hkp">("vks");
  const [addresses, setAddresses] = useState(offered);
  const [states, setStates] = useState<States>();
  const action = useAction();
  const hosts = { vks: "keys.openpgp.org", hkp: keyServer ? new URL(keyServer).host : "" };
  const publish = async (cancel: AbortSignal): Promise<void> => {
    if (!(await allowPublishing((server === "hkp" && keyServer) || `https://${hosts.vks}`)))
      throw new ExtensionError("needs-permission");
    cancel.throwIfAborted();
    setStates(await ask("discovery.publish", { fingerprint: entry.fingerprint, server, addresses }));
  };
  // An upload cannot be called back, so the dialog stays to say how it ended.
  const close = (): void => action.cancel(onClose);
  const toggle = (address: string, on: boolean): void =>
    setAddresses(offered.filter((one) => (one === address ? on : addresses.includes(one))));
  return (
    <Dialog title={t("Publish your public key")} onClose={close}>
      {states ? (
        <Published host={hosts[server]} states={states} onClose={onClose} />
      ) : (
        <Form action={action} onSubmit={publish}>
          <p>
            {entry.status === "revoked"
              ? t("Publishing tells everyone who checks that this key is revoked.")
              : t("People can then find it and write to you privately. Your secret key stays on this computer.")}
          </p>
          {keyServer && (
            <Choices legend={t("Server")}>
              {(["vks", "hkp"] as const).map((one) => (
                <Choice key={one} group="server" checked={server === one} onChange={() => setServer(one)}>
                  {hosts[one]}
                </Choice>
              ))}
            </Choices>
          )}
          {server === "vks" && offered.length > 0 && (
            <Choices legend={t("List it under")}>
              {offered.map((address) => (
                <Choice key={address} checked={addresses.includes(address)} onChange={(on) => toggle(address, on)}>
                  <bdi>{address}</bdi>
                </Choice>
              ))}
              <p class="small muted">
                {t(
                  "keys.openpgp.org mails a link to each, and shows a name and an address only once you have opened it.",
                )}
              </p>
            </Choices>
          )}
          {server === "hkp" && (
            <Notice tone="warn">
              {t("This server gets all of the key's names and addresses. Most such servers never delete them.")}
            </Notice>
          )}
          <p class="small muted">
            {t("Your browser may first ask whether Sealwax may use {host}.", { host: hosts[server] })}
          </p>
          {action.busy && <Busy>{t("Sending…")}</Busy>}
          <ProblemNotice problem={action.problem?.code === "not-a-key" ? { code: "unconfirmed" } : action.problem} />
          <DialogButtons label={t("Publish")} disabled={action.busy} onClose={close} />
        </Form>
      )}
    </Dialog>
  );
}
