import type { JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import { formatSize } from "../../components/files.tsx";

/** Webmail does not say how large a mail is before it has sent all of it, so the bar has no end to run to. */
export function Loading({ loaded }: { loaded: number }): JSX.Element {
  return (
    <div class="section problem muted opening">
      <p role="status">{t("Opening…")}</p>
      <progress aria-label={t("Opening…")} />
      <p class="small">{loaded > 0 && t("{size} received", { size: formatSize(loaded) })}</p>
    </div>
  );
}
