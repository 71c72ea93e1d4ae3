import type { JSX } from "preact";
import { t } from "../../src/protocol/text.ts";
import { formatSize } from "../shared/files.tsx";

/** Webmail does not say how large a mail is before it has sent all of it, so the bar has no end to run to. */
export function Opening({ loaded }: { loaded: number }): JSX.Element {
  return (
    <div class="section problem muted opening">
      <p role="status">{t("Opening…")}</p>
      <progress aria-label={t("Opening…")} />
      <p class="small">{loaded > 0 && t("{size} received", { size: formatSize(loaded) })}</p>
    </div>
  );
}
