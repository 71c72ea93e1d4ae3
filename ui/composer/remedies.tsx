import type { JSX } from "preact";
import type { Ticket } from "../../src/protocol/reading.ts";
import { ask } from "../../src/protocol/requests.ts";
import { t } from "../../src/protocol/text.ts";
import { Button, ProblemNotice } from "../shared/controls.tsx";
import { FileButton, toNamedFile } from "../shared/files.tsx";
import { useAction } from "../shared/hooks.ts";
import { RecipientNotes } from "../writing/recipient-list.tsx";
import type { Recipients } from "../writing/use-recipients.ts";

interface RemediesProps {
  ticket: Ticket;
  recipients: Recipients;
  onInvite(): void;
  onPassword(): void;
}

/** The notes on the recipients, with all that can be done about one who has no key. */
export function Remedies({ ticket, recipients, onInvite, onPassword }: RemediesProps): JSX.Element {
  const importing = useAction();
  const importKey = (address: string, [file]: File[]): Promise<void> =>
    importing.run(async () => ask("composer.import", { ticket, address, file: await toNamedFile(file) }));
  return (
    <RecipientNotes
      recipients={recipients}
      forOne={({ address }) => (
        <FileButton label={t("Import their key")} onFiles={(files) => importKey(address, files)} />
      )}
    >
      <ProblemNotice problem={importing.problem} />
      <div class="row wrap">
        <Button onClick={onInvite}>{t("Invite them")}</Button>
        <Button onClick={onPassword}>{t("Use a shared password")}</Button>
      </div>
    </RecipientNotes>
  );
}
