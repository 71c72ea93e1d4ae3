import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import { Button } from "../../components/controls.tsx";

/** Ctrl+Enter, anywhere in the composer, is the first of them. */
export function EncryptButtons({ busy, onEncrypt }: { busy: boolean; onEncrypt(sends: boolean): void }): JSX.Element {
  useLayoutEffect(() => {
    function onKey(event: KeyboardEvent): void {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.isComposing) return;
      event.preventDefault();
      event.stopPropagation();
      if (!busy && !event.repeat) onEncrypt(true);
    }
    addEventListener("keydown", onKey, true);
    return () => removeEventListener("keydown", onKey, true);
  });
  return (
    <>
      <Button look="primary" icon="locked" disabled={busy} onClick={() => onEncrypt(true)}>
        {t("Encrypt and send")}
      </Button>
      <Button disabled={busy} onClick={() => onEncrypt(false)}>
        {t("Encrypt")}
      </Button>
    </>
  );
}
