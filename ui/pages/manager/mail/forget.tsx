import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { plural, t } from "../../../../src/i18n/i18n.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Button, Dialog, DialogButtons, Form, ProblemNotice } from "../../../components/controls.tsx";
import { useAction, useQuery } from "../../../lib/hooks.ts";

interface Question {
  readonly title: string;
  work(): Promise<void>;
}

function Confirm({ title, work, onClose }: Question & { onClose(): void }): JSX.Element {
  const action = useAction();
  return (
    <Dialog title={title} onClose={onClose}>
      <Form action={action} onSubmit={() => work().then(onClose)}>
        <p>{t("It stays in your mailbox. The search finds it again only after you open or add it.")}</p>
        <ProblemNotice problem={action.problem} />
        <DialogButtons label={t("Forget")} look="danger" disabled={action.busy} onClose={onClose} />
      </Form>
    </Dialog>
  );
}

function Sites({ onAsk }: { onAsk(question: Question): void }): JSX.Element {
  const { value: sites = [] } = useQuery(["search"], () => ask("search.sites"));
  return (
    <ul class="card list" hidden={sites.length === 0}>
      {sites.map(({ site, count }) => {
        const host = site.replace(/^https:\/\//, "");
        const title = site ? t("Forget the mail from {host}?", { host }) : t("Forget the mail from files?");
        return (
          <li key={site} class="row wrap">
            <span class="grow site-name">{host || t("Added from files")}</span>
            <span class="small muted">{plural(count, "{count} mail", "{count} mails")}</span>
            <Button look="quiet" onClick={() => onAsk({ title, work: () => ask("search.forget", { site }) })}>
              {t("Forget these")}
            </Button>
          </li>
        );
      })}
    </ul>
  );
}

/** Which sites there are is encrypted too, so while locked only all can go. */
export function Forget({ isOpen }: { isOpen: boolean }): JSX.Element {
  const [question, setQuestion] = useState<Question>();
  const all = { title: t("Forget all remembered mail?"), work: () => ask("search.forgetAll") };
  return (
    <section class="stack" aria-labelledby="forget-mail">
      <h2 id="forget-mail">{t("Forget mail")}</h2>
      {isOpen && <Sites onAsk={setQuestion} />}
      <div>
        <Button onClick={() => setQuestion(all)}>{t("Forget all mail")}</Button>
      </div>
      {question && <Confirm {...question} onClose={() => setQuestion(undefined)} />}
    </section>
  );
}
