/** What can be done about a recipient who has no key. */
import type { JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Button, ProblemNotice } from "../../components/controls.tsx";
import { FileButton, toNamedFile } from "../../components/files.tsx";
import { RecipientNotes } from "../../features/recipients/recipient-list.tsx";
import type { Recipients } from "../../features/recipients/use-recipients.ts";
import { useAction } from "../../lib/hooks.ts";
import { listOf } from "../../lib/strip-controls.ts";

/** The notes on the recipients, with the ways to get a missing key. */
export function MissingKeys({ token, recipients }: { token: FrameToken; recipients: Recipients }): JSX.Element {
  const importing = useAction();
  const importKey = (address: string, [file]: File[]): Promise<void> =>
    importing.run(async () => ask("composer.import", { token, address, file: await toNamedFile(file) }));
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

interface WithoutKeyProps extends Pick<Recipients, "lacking"> {
  onInvite?(): void;
  onPassword(): void;
}

/** These stand beside "Encrypt", where no list of recipients can push them out of view. */
export function WithoutKey({ lacking, onInvite, onPassword }: WithoutKeyProps): JSX.Element {
  return (
    <div class="row wrap small without-key">
      <p class="grow bad toned">
        {t("Without a usable key: {addresses}", { addresses: listOf(lacking.map(({ address }) => address)) })}
      </p>
      {onInvite && <Button onClick={onInvite}>{t("Invite them")}</Button>}
      <Button onClick={onPassword}>{t("Use a shared password")}</Button>
    </div>
  );
}
