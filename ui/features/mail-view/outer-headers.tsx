import type { JSX } from "preact";
import { language, t } from "../../../src/i18n/i18n.ts";
import type { Heading } from "../../../src/protocol/model/read.ts";
import { Row } from "./details.tsx";

/** A Date header that cannot be read is shown as it is. */
export function formatDate(date = ""): string {
  const time = /^\d{4}-\d\d-\d\dT/.test(date) ? Date.parse(date) : Number.NaN;
  return Number.isNaN(time)
    ? date
    : new Date(time).toLocaleString(language(), { dateStyle: "medium", timeStyle: "short" });
}

/** A mail's outer headers. They stand outside the box that a status speaks for. */
export function HeadingView({
  heading: { subject, sender, date, isAttached },
}: {
  heading: Heading;
}): JSX.Element | null {
  if (!subject && !sender && !date) return null;
  return (
    <header class="heading">
      <dl class="details">
        <Row name={t("Subject")} value={subject} />
        <Row name={t("Sender")} value={sender} />
        <Row name={t("Date")} value={formatDate(date)} />
      </dl>
      <p class="small muted">
        {isAttached
          ? t("An attached mail. Whoever attached it could have changed these lines.")
          : t("These lines are not encrypted or signed.")}
      </p>
    </header>
  );
}
