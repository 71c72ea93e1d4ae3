/** What can be done about a recipient who has no key. */
import type { JSX } from "preact";
import type { Ticket } from "../../src/protocol/reading.ts";
import { ask } from "../../src/protocol/requests.ts";
import { t } from "../../src/protocol/text.ts";
import { Button, ProblemNotice } from "../shared/controls.tsx";
import { FileButton, toNamedFile } from "../shared/files.tsx";
import { useAction } from "../shared/hooks.ts";
import { RecipientNotes } from "../writing/recipient-list.tsx";
import type { Recipients } from "../writing/use-recipients.ts";

/** The notes on the recipients, with the ways to get a missing key. */
export function Remedies({ ticket, recipients }: { ticket: Ticket; recipients: Recipients }): JSX.Element {
  const importing = useAction();
  const importKey = (address: string, [file]: File[]): Promise<void> =>
    importing.run(async () => ask("composer.import", { ticket, address, file: await toNamedFile(file) }));
  return (
    <>
      <ProblemNotice problem={importing.problem} />
      <RecipientNotes
        recipients={recipients}
        forOne={({ address }) => (
          <FileButton label={t("Import their key")} onFiles={(files) => importKey(address, files)} />
        )}
      />
    </>
  );
}

/** These stand beside "Encrypt", where no list of recipients can push them out of view. */
export function WithoutKey({ onInvite, onPassword }: { onInvite(): void; onPassword(): void }): JSX.Element {
  return (
    <div class="row wrap small without-key">
      <p class="grow">{t("For those without a key:")}</p>
      <Button onClick={onInvite}>{t("Invite them")}</Button>
      <Button onClick={onPassword}>{t("Use a shared password")}</Button>
    </div>
  );
}
