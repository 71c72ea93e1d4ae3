import type { JSX } from "preact";
import { t } from "../../../../src/i18n/i18n.ts";
import { useOverview } from "../../../lib/hooks.ts";
import { rich } from "../../../lib/i18n-jsx.tsx";
import "./import-hints.css";

const GNUPG = <code class="code">gpg --export-secret-keys --output keys.gpg</code>;

const PLACES = [
  ["Sealwax", t("“Save everything”, on the Backup page. That also brings contacts, settings and drafts.")],
  ["GnuPG", rich("Run {command}.", { command: GNUPG })],
  ["Mailvelope", t("In its key management, choose “Export”, and all keys.")],
  ["FlowCrypt", t("Save the attachment of the mail “Your FlowCrypt Backup” in your mailbox.")],
  [
    "Thunderbird",
    t("In its OpenPGP key manager, back up the secret key. The password that you choose there unlocks it here."),
  ],
  [
    "Proton",
    t(
      "In the settings for encryption and keys, export the private key. The password that you choose there unlocks it here.",
    ),
  ],
  ["OpenKeychain", t("Make a full backup, and note its code.")],
] as const;

/** It starts open for someone who has no key yet. */
export function ImportHints(): JSX.Element {
  const { value: overview } = useOverview();
  return (
    <details open={overview?.keys.length === 0}>
      <summary>{t("Where other programs keep their export")}</summary>
      <dl class="card export-places">
        {PLACES.map(([program, place]) => (
          <div key={program}>
            <dt>{program}</dt>
            <dd>{place}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
