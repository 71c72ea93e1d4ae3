import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import { privateSubject } from "../../../src/protocol/model/compose.ts";
import { Button } from "../../components/controls.tsx";
import type { DraftState } from "./use-draft.ts";

/** The private subject wins, so one that is typed into the site's field beside it would be dropped unseen. */
export function SubjectNote({ inPage, draftState }: { inPage: string; draftState: DraftState }): JSX.Element | null {
  const [atFirst] = useState(inPage);
  const [own, typed] = [draftState.draft?.subject, privateSubject("", inPage)];
  if (!own || !typed || inPage === atFirst || typed === own) return null;
  return (
    <div class="row small" role="status">
      <p class="grow warn toned">{t("The private subject is sent, and not the one that you typed in the webmail.")}</p>
      <Button look="quiet" onClick={() => draftState.change(() => ({ subject: typed }))}>
        {t("Use that one")}
      </Button>
    </div>
  );
}
