import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { PersonalMark } from "../../../src/protocol/model/keys.ts";
import type { KeyOffer, PartView } from "../../../src/protocol/model/read.ts";
import type { MailSource } from "../../../src/protocol/requests/read.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Button } from "../../components/controls.tsx";
import { Icon } from "../../components/icon.tsx";
import { MarkBadge, MarkPattern } from "../../components/personal-mark.tsx";
import { leadingSignature, statusLine } from "../../components/signature-status.ts";
import { explain } from "../../lib/error-sentences/index.ts";
import { useAction } from "../../lib/hooks.ts";
import { Content } from "./content.tsx";
import { DecryptError } from "./decrypt-error.tsx";
import { Details } from "./details.tsx";
import type { Cards } from "./downloads.tsx";

interface SectionProps {
  source: MailSource;
  cards?: Cards;
  onFiles(files: File[]): void;
  onRetry(): void;
  /** Called whenever the content's size may have changed. */
  onLayout(): void;
  section: PartView;
  /** All parts that came from its source. */
  sections: readonly PartView[];
  mark: PersonalMark;
  onFound(offers: readonly KeyOffer[]): void;
  /** Further buttons for the status line. */
  children?: JSX.Element | false;
}

export function MailPart({
  section,
  sections,
  mark,
  onFound,
  children,
  source,
  cards,
  onFiles,
  onRetry,
  onLayout,
}: SectionProps): JSX.Element {
  const [detailed, setDetailed] = useState(false);
  const [lookUp, remedy] = [useAction(), useAction()];
  useLayoutEffect(onLayout, [detailed]);
  const { problem, encrypted } = section;
  const { tone, title, note } = statusLine({ ...section, problem: problem && (remedy.problem ?? problem) });
  const signature = leadingSignature(section);
  const id = signature?.state === "unknown-key" && signature.fingerprint;
  const lookUpFailure = id && lookUp.problem && Object.values(explain(lookUp.problem)).join(". ");
  const [first, second] = problem ? [note, title] : [title, lookUpFailure || note];
  return (
    <section class="section">
      <header class={`status marked ${tone}`}>
        <MarkPattern mark={mark} />
        <div class="emblem">
          <Icon
            name={
              tone === "plain" && (encrypted || problem?.code === "locked" || problem?.code === "card-click")
                ? "locked"
                : tone
            }
          />
          <MarkBadge mark={mark} />
        </div>
        <div class="grow" role="status">
          <p class="status-title">{first}</p>
          <p class="small">{second}</p>
        </div>
        <div class="status-actions">
          {id && (
            <Button
              look="quiet"
              disabled={lookUp.busy}
              onClick={() => lookUp.run(() => ask("mail.lookUp", { token: source.token, id }).then(onFound))}
            >
              {lookUp.problem?.code === "interrupted" ? t("Try again") : t("Look up key")}
            </Button>
          )}
          <Button look="quiet" onClick={() => setDetailed(!detailed)}>
            {detailed ? t("Less") : t("Details")}
          </Button>
          {children}
        </div>
      </header>
      {detailed && <Details section={section} />}
      {problem ? (
        <DecryptError
          problem={problem}
          source={source}
          cards={cards}
          action={remedy}
          onFiles={onFiles}
          onRetry={onRetry}
        />
      ) : (
        <Content section={section} sections={sections} source={source} onLayout={onLayout} />
      )}
    </section>
  );
}
