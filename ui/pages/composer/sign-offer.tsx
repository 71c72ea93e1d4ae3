/** The offer to sign a mail from the site's own editor as it is sent. No draft is opened or saved for it. */
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import { recipientsOf } from "../../../src/protocol/model/compose.ts";
import type { Draft } from "../../../src/protocol/model/draft.ts";
import type { FrameToken, SignOffer } from "../../../src/protocol/model/frames.ts";
import type { Sender } from "../../../src/protocol/requests/compose.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { CardWait } from "../../components/card-wait.tsx";
import { Button, Notice, ProblemNotice } from "../../components/controls.tsx";
import { Preview } from "../../features/recipients/preview.tsx";
import { useSigner } from "../../features/recipients/signer.tsx";
import { useRecipients } from "../../features/recipients/use-recipients.ts";
import { useQuery } from "../../lib/hooks.ts";
import { listOf } from "../../lib/strip-controls.ts";
import { Ready, readyTitle, readyTone, unprotected } from "./ready.tsx";
import { Shell } from "./shell.tsx";
import type { ComposeWindow } from "./use-compose-window.ts";
import { useProtecting } from "./use-protecting.ts";

interface SignOfferProps {
  token: FrameToken;
  page: ComposeWindow;
  sender: Sender;
  offer: SignOffer;
}

const draftOf = (text: string): Draft => ({
  id: crypto.randomUUID(),
  version: 0,
  recipients: [],
  subject: "",
  text: text.replaceAll("\u00a0", " "),
  files: [],
});

export function SignOfferView({ token, page, sender: { keys, mark }, offer }: SignOfferProps): JSX.Element {
  const { state, composing } = page;
  const draft = useMemo(() => draftOf(offer.text), [offer.text]);
  const prepared = useQuery([], () => ask("composer.prepare", { token, text: draft.text }), [draft]);
  const { key, line: signer } = useSigner(keys, state.from);
  // Signing needs nobody's key, so none is looked for.
  const recipients = useRecipients(undefined, token);
  const draftState = { draft, keep: async () => true };
  const { stage, problem, start } = useProtecting({
    token,
    page,
    draftState,
    recipients,
    key,
    withKey: false,
    hidesNames: false,
  });
  const edit = <Button onClick={() => page.post({ type: "close" })}>{t("Edit")}</Button>;

  if ("protection" in composing)
    return (
      <Shell title={readyTitle(composing)} tone={readyTone(composing)} mark={mark} actions={edit}>
        <Ready inserted={composing} page={page} invitees={[]} />
      </Shell>
    );
  const isReady = stage !== "working" && !!prepared.value;
  return (
    <Shell title={t("Sign this mail?")} tone="warn" mark={mark} actions={edit}>
      <div class="notes stack tight">
        <p class="small summary-line">{t("To: {recipients}", { recipients: listOf(recipientsOf(state)) })}</p>
        <p class="small">{t("Your provider, and anyone who gets the mail, can read this text and its attachments.")}</p>
        {offer.formatted && (
          <Notice tone="warn">{t("Signed mail is plain text, so its formatting and pictures are left out.")}</Notice>
        )}
        {state.files.others.length > 0 && <p class="small warn toned">{unprotected(state.files.others)}</p>}
      </div>
      <div class="paper">{prepared.value && <Preview text={prepared.value} />}</div>
      <footer class="stack tight">
        {stage === "unlock" && (
          <Notice tone="plain">{t("Unlock your key in Sealwax's window. This goes on by itself afterwards.")}</Notice>
        )}
        <CardWait when={key.linked && stage === "working"} />
        <ProblemNotice problem={problem ?? prepared.problem} />
        {signer}
        <div class="row wrap">
          <Button look="primary" disabled={!isReady} focus={isReady} onClick={() => start("sign", { sends: true })}>
            {t("Sign and send")}
          </Button>
          <Button onClick={() => page.post({ type: "decline" })}>{t("Send unsigned")}</Button>
        </div>
      </footer>
    </Shell>
  );
}
