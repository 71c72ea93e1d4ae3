import type { JSX } from "preact";
import { t } from "../../../../src/i18n/i18n.ts";
import { Notice } from "../../../components/controls.tsx";

export function Damaged({ cause }: { cause?: string }): JSX.Element {
  return (
    <Notice tone="warn" title={t("This cannot be shown")}>
      <p>{t("The file may be damaged. Save it, and try another program.")}</p>
      {cause && <p class="small">{cause}</p>}
    </Notice>
  );
}
