import type { JSX } from "preact";
import { t } from "../../../../src/i18n/i18n.ts";
import { groupFingerprint } from "../../../../src/protocol/model/keys.ts";
import type { ListEntry } from "../../../../src/protocol/requests/contacts.ts";
import { ContactBadges } from "../../../features/contacts/badges.tsx";
import { keyTitle } from "../../../lib/format.ts";

export const ROW_HEIGHT = 84;

/** A key without a name has nothing that could be certified. */
export const isVerifiable = ({ status, name, addresses }: ListEntry): boolean =>
  status === "valid" && (name !== "" || addresses.length > 0);

export function ContactRow({
  entry,
  onOpen,
}: {
  entry: ListEntry;
  onOpen(what: "details" | "verify"): void;
}): JSX.Element {
  const { fingerprint, addresses, verified, partly } = entry;
  const id = `contact-${fingerprint}`;
  const opener = (what: "details" | "verify", label: string): JSX.Element => (
    <button type="button" class="button quiet" aria-describedby={id} onClick={() => onOpen(what)}>
      {label}
    </button>
  );
  const others = entry.name ? addresses : addresses.slice(1);
  return (
    <div class="contact">
      <p id={id} class="one-line">
        <b>
          <bdi>{keyTitle(entry)}</bdi>
        </b>
      </p>
      <div class="row">
        <ContactBadges entry={entry} />
      </div>
      <p class="one-line muted contact-addresses">
        <bdi>{addresses.length > 0 ? others.join(", ") : t("Tied to no address")}</bdi>
      </p>
      <p class="one-line code muted">{groupFingerprint(fingerprint)}</p>
      <div class="row">
        {isVerifiable(entry) && (!verified || partly) && opener("verify", t("Verify"))}
        {opener("details", t("Details"))}
      </div>
    </div>
  );
}
