import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Field, Select } from "../../../components/controls.tsx";
import { KeyDialog, type KeyDialogProps } from "../../../components/key-dialog.tsx";

const TERMS = [
  ["1", t("In one year")],
  ["2", t("In two years")],
  ["5", t("In five years")],
  ["day", t("On a day that I choose")],
  ["never", t("Never")],
] as const;

/** OpenPGP counts seconds in 32 bits, which run out in 2106. */
const LAST_DAY = "2105-12-31";

function endOf(term: string, day: string): number | null {
  if (term === "never") return null;
  if (term === "day") return Number(new Date(`${day}T23:59:59`));
  const now = new Date();
  return now.setFullYear(now.getFullYear() + Number(term));
}

export function ExpiryDialog(props: KeyDialogProps): JSX.Element {
  const [term, setTerm] = useState("2");
  const [day, setDay] = useState("");
  return (
    <KeyDialog
      {...props}
      title={t("Change expiry")}
      label={t("Save")}
      hasField
      work={(access, cancel) =>
        ask("key.edit", { ...access, edit: { type: "expiry", expires: endOf(term, day) } }, cancel)
      }
    >
      <p>
        {t("If you ever lose the key, others stop using it when it expires. You can renew it at any time, even after.")}
      </p>
      <Select label={t("The key expires")} value={term} options={TERMS} onChange={setTerm} />
      {term === "day" && <Field label={t("Last day")} type="date" max={LAST_DAY} value={day} onInput={setDay} />}
    </KeyDialog>
  );
}
