import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../src/protocol/text.ts";
import { Notice } from "./controls.tsx";

/** With the PIN remembered and no touch needed, GnuPG is done before anything has to be said. */
const SHORT = 700;
const LONG = 10_000;

/** Says what GnuPG is waiting for. `when` is true while a linked key is at work. */
export function CardWait({ when }: { when: boolean }): JSX.Element | null {
  const [waited, setWaited] = useState(0);
  useEffect(() => {
    setWaited(0);
    const timers = when ? [SHORT, LONG].map((time) => setTimeout(() => setWaited(time), time)) : [];
    return () => timers.forEach(clearTimeout);
  }, [when]);
  if (!when || waited === 0) return null;
  return (
    <Notice tone="plain" title={t("Waiting for GnuPG")}>
      {waited === SHORT
        ? t("Enter your PIN in GnuPG's window, or touch your security key if it blinks.")
        : t("Still waiting. GnuPG's window may be behind this one, or your security key may need a touch.")}
    </Notice>
  );
}
