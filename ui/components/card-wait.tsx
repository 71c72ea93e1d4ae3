import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../src/i18n/i18n.ts";
import { Notice } from "./controls.tsx";

/** With the PIN remembered and no touch needed, GnuPG is done before anything has to be said. */
const SHORT = 700;
const LONG = 10_000;

/** What GnuPG may be waiting for, once that is worth saying. `when` is true while a linked key is at work. */
export function useCardWait(when: boolean): string | undefined {
  const [waited, setWaited] = useState(0);
  useEffect(() => {
    setWaited(0);
    const timers = when ? [SHORT, LONG].map((time) => setTimeout(() => setWaited(time), time)) : [];
    return () => timers.forEach(clearTimeout);
  }, [when]);
  if (!when || waited === 0) return undefined;
  return waited === SHORT
    ? t("Enter your PIN in GnuPG's window, or touch your security key if it blinks.")
    : t("Still waiting. GnuPG's window may be behind this one, or your security key may need a touch.");
}

export function CardWait({ when }: { when: boolean }): JSX.Element | null {
  const advice = useCardWait(when);
  return advice ? (
    <Notice tone="plain" title={t("Waiting for GnuPG")}>
      {advice}
    </Notice>
  ) : null;
}
