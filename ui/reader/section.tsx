import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { MailSource } from "../../src/protocol/api/reading.ts";
import type { Mark } from "../../src/protocol/keys.ts";
import type { ProblemData } from "../../src/protocol/problem.ts";
import type { KeyOffer, Section } from "../../src/protocol/reading.ts";
import { ask } from "../../src/protocol/requests.ts";
import { Button } from "../shared/controls.tsx";
import { DropZone, FileButton } from "../shared/files.tsx";
import { useAction } from "../shared/hooks.ts";
import { Icon } from "../shared/icon.tsx";
import { MarkPattern } from "../shared/mark.tsx";
import { explain } from "../shared/problems/index.ts";
import { leadingSignature, statusLine } from "../shared/status.ts";
import { Content } from "./content.tsx";
import { Details } from "./details.tsx";

export interface Surroundings {
  readonly source: MailSource;
  onFile(file: File): void;
  /** Called whenever the content's size may have changed. */
  onLayout(): void;
}

function Obstacle({ problem, source, onFile }: { problem: ProblemData } & Surroundings): JSX.Element {
  const action = useAction();
  const { code } = problem;
  const wantsFile = code === "download" || code === "clipped" || code === "no-source" || !!source.file;
  const onFiles = ([file]: File[]): void => onFile(file);
  return (
    <DropZone look="problem" onFiles={onFiles}>
      <p>{explain(action.problem ?? problem).advice}</p>
      {code === "locked" ? (
        <Button
          look="primary"
          icon="unlocked"
          onClick={() => action.run(() => ask("mail.askPassphrase", { ticket: source.ticket }))}
        >
          Unlock
        </Button>
      ) : code === "password" ? (
        <Button look="primary" icon="key" onClick={() => action.run(() => ask("mail.askPassword", source))}>
          Enter password
        </Button>
      ) : (
        wantsFile && <FileButton label="Choose the file" onFiles={onFiles} />
      )}
    </DropZone>
  );
}

interface SectionProps extends Surroundings {
  section: Section;
  mark: Mark;
  onFound(offers: readonly KeyOffer[]): void;
  /** Further buttons for the status line. */
  children?: JSX.Element | false;
}

export function SectionView({ section, mark, onFound, children, ...surroundings }: SectionProps): JSX.Element {
  const { source, onLayout } = surroundings;
  const [detailed, setDetailed] = useState(false);
  const lookUp = useAction();
  useLayoutEffect(onLayout, [detailed]);
  const { problem, encrypted } = section;
  const { tone, title, note } = statusLine(section);
  const signature = leadingSignature(section);
  const id = signature?.state === "unknown-key" && signature.fingerprint;
  const lookUpFailure = id && lookUp.problem && Object.values(explain(lookUp.problem)).join(". ");
  const [first, second] = problem ? [note, title] : [title, lookUpFailure || note];
  return (
    <section class="section">
      <header class={`status marked ${tone}`}>
        <MarkPattern mark={mark} />
        <Icon name={tone === "plain" && (encrypted || problem?.code === "locked") ? "locked" : tone} />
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
              Look up key
            </Button>
          )}
          <Button look="quiet" onClick={() => setDetailed(!detailed)}>
            {detailed ? "Less" : "Details"}
          </Button>
          {children}
        </div>
      </header>
      {detailed && <Details section={section} />}
      {problem ? <Obstacle problem={problem} {...surroundings} /> : <Content section={section} onLayout={onLayout} />}
    </section>
  );
}
