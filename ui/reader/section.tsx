import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { MailSource } from "../../src/protocol/api/reading.ts";
import type { Mark } from "../../src/protocol/keys.ts";
import type { KeyOffer, Section } from "../../src/protocol/reading.ts";
import { ask } from "../../src/protocol/requests.ts";
import { t } from "../../src/protocol/text.ts";
import { Button } from "../shared/controls.tsx";
import { useAction } from "../shared/hooks.ts";
import { Icon } from "../shared/icon.tsx";
import { MarkPattern } from "../shared/mark.tsx";
import { explain } from "../shared/problems/index.ts";
import { leadingSignature, statusLine } from "../shared/status.ts";
import { Content } from "./content.tsx";
import { Details } from "./details.tsx";
import { Obstacle } from "./obstacle.tsx";

interface SectionProps {
  source: MailSource;
  onFiles(files: File[]): void;
  onRetry(): void;
  /** Called whenever the content's size may have changed. */
  onLayout(): void;
  section: Section;
  mark: Mark;
  onFound(offers: readonly KeyOffer[]): void;
  /** Further buttons for the status line. */
  children?: JSX.Element | false;
}

export function SectionView({
  section,
  mark,
  onFound,
  children,
  source,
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
        <Icon
          name={
            tone === "plain" && (encrypted || problem?.code === "locked" || problem?.code === "card-click")
              ? "locked"
              : tone
          }
        />
        <div class="grow" role="status" title={`${first}\n${second}`}>
          <p class="status-title">{first}</p>
          <p class="small one-line">{second}</p>
        </div>
        <div class="status-actions">
          {id && (
            <Button
              look="quiet"
              disabled={lookUp.busy}
              onClick={() => lookUp.run(() => ask("mail.lookUp", { ticket: source.ticket, id }).then(onFound))}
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
        <Obstacle problem={problem} source={source} action={remedy} onFiles={onFiles} onRetry={onRetry} />
      ) : (
        <Content section={section} onLayout={onLayout} />
      )}
    </section>
  );
}
