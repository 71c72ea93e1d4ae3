import type { JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import type { PartStatus } from "../../../src/protocol/model/read.ts";
import type { Correspondent, Hit } from "../../../src/protocol/model/search.ts";
import { Icon } from "../../components/icon.tsx";
import { statusLine } from "../../components/signature-status.ts";
import { formatDay } from "../../lib/format.ts";
import { rich } from "../../lib/i18n-jsx.tsx";
import "./search.css";

/** A name is the sender's own claim, so it never stands without the address. */
export function Person({ person: { name, address } }: { person: Correspondent }): JSX.Element {
  if (!name || !address) return <bdi>{address ?? name ?? t("Unknown sender")}</bdi>;
  return (
    <>
      <bdi>{address}</bdi> (<bdi>{name}</bdi>)
    </>
  );
}

export function Status({ status, isBrief }: { status: PartStatus; isBrief?: boolean }): JSX.Element {
  const { tone, title, note } = statusLine(status);
  return (
    <p class={`hit-status small toned ${tone}`}>
      <Icon name={tone === "plain" && status.encrypted ? "locked" : tone} />
      <span class="grow">{isBrief ? title : `${title}. ${note}`}</span>
    </p>
  );
}

interface HitProps {
  hit: Hit;
  /** Set where the whole mail is shown in place. */
  isOpen?: boolean;
  onOpen(): void;
}

export function HitSummary({ hit, isOpen, onOpen }: HitProps): JSX.Element {
  const { subject, from, to, date, line, status } = hit;
  return (
    <>
      <div class="row">
        <button type="button" class="hit-subject grow" aria-expanded={isOpen} onClick={onOpen}>
          <bdi>{subject || t("(no subject)")}</bdi>
        </button>
        <time class="hit-date small muted" dateTime={new Date(date).toISOString()}>
          {formatDay(date)}
        </time>
      </div>
      <p class="small muted one-line">
        {to.length > 0 ? (
          rich("{sender}, to {recipients}", {
            sender: <Person person={from} />,
            recipients: <bdi>{to.map(({ address }) => address).join(", ")}</bdi>,
          })
        ) : (
          <Person person={from} />
        )}
      </p>
      {!isOpen && (
        <>
          <p class="hit-line" dir="auto">
            {line.map((piece, i) => (i % 2 ? <mark key={i}>{piece}</mark> : piece))}
          </p>
          <Status status={status} isBrief />
        </>
      )}
    </>
  );
}

export function LinkBack({ hit: { link } }: { hit: Hit }): JSX.Element | null {
  return link ? (
    <a class="hit-link" href={link} target="_blank" rel="noopener noreferrer">
      {t("Open in {host}", { host: new URL(link).host })}
    </a>
  ) : null;
}
