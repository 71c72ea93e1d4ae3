import type { JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import type { ListEntry } from "../../../src/protocol/requests/contacts.ts";
import { Badge } from "../../components/controls.tsx";
import { KeyBadges } from "../../components/key-summary.tsx";

export function ContactBadges({ entry }: { entry: ListEntry }): JSX.Element {
  const { status, verified, partly, changed, introducer } = entry;
  const trust = !verified ? t("Not verified") : partly ? t("Partly verified") : t("Verified");
  return (
    <>
      {changed && <Badge tone="warn">{t("Key changed")}</Badge>}
      <KeyBadges summary={entry} />
      {introducer && <Badge tone="plain">{t("Introducer")}</Badge>}
      {status === "valid" && <Badge tone={verified && !partly ? "good" : "plain"}>{trust}</Badge>}
    </>
  );
}
