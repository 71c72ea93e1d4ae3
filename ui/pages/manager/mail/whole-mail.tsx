import type { JSX } from "preact";
import { language, t } from "../../../../src/i18n/i18n.ts";
import type { RememberedPart } from "../../../../src/protocol/model/search.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Busy, ProblemNotice } from "../../../components/controls.tsx";
import { Person, Status } from "../../../features/search/hit.tsx";
import { useQuery } from "../../../lib/hooks.ts";
import { rich } from "../../../lib/i18n-jsx.tsx";

const listOf = (items: readonly JSX.Element[]): JSX.Element => (
  <span>{items.flatMap((item, i) => (i ? [", ", item] : item))}</span>
);

function Part({ part: { status, subject, text, isClipped, files } }: { part: RememberedPart }): JSX.Element {
  return (
    <div class="remembered-part stack tight">
      <Status status={status} />
      {subject && (
        <b>
          <bdi>{subject}</bdi>
        </b>
      )}
      {text && (
        <div class="remembered-text" dir="auto">
          {text}
        </div>
      )}
      {isClipped && <p class="small muted">{t("The rest of this long text is not remembered.")}</p>}
      {files.length > 0 && (
        <p class="small muted">
          {rich("Files: {names}", { names: listOf(files.map((name, i) => <bdi key={i}>{name}</bdi>)) })}
        </p>
      )}
    </div>
  );
}

/** Each part under the status that it had when it was last opened. */
export function WholeMail({ id }: { id: string }): JSX.Element {
  const { value: mail, problem } = useQuery(["search"], () => ask("search.mail", { id }), [id]);
  if (!mail) return problem ? <ProblemNotice problem={problem} /> : <Busy />;
  const people = listOf(mail.to.map((person, i) => <Person key={i} person={person} />));
  return (
    <div class="remembered stack tight">
      <div class="small muted">
        {mail.to.length > 0 && <p>{rich("To: {people}", { people })}</p>}
        <p>{new Date(mail.date).toLocaleString(language(), { dateStyle: "full", timeStyle: "short" })}</p>
      </div>
      {mail.parts.map((part, i) => (
        <Part key={i} part={part} />
      ))}
      <p class="small muted">{t("This is the status that the mail had when it was remembered.")}</p>
    </div>
  );
}
