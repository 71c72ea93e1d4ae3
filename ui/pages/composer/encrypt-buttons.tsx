import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import { Button } from "../../components/controls.tsx";

interface EncryptButtonsProps {
  busy: boolean;
  /** Sealwax can work the site's Send, and the user has not done so already. */
  canSend: boolean;
  onEncrypt(sends: boolean): void;
}

/** Ctrl+Enter, anywhere in the composer, is the first of them. */
export function EncryptButtons({ busy, canSend, onEncrypt }: EncryptButtonsProps): JSX.Element {
  useLayoutEffect(() => {
    function onKey(event: KeyboardEvent): void {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.isComposing) return;
      event.preventDefault();
      event.stopPropagation();
      if (!busy && !event.repeat) onEncrypt(canSend);
    }
    addEventListener("keydown", onKey, true);
    return () => removeEventListener("keydown", onKey, true);
  });
  return (
    <>
      <Button look="primary" icon="locked" disabled={busy} onClick={() => onEncrypt(canSend)}>
        {canSend ? t("Encrypt and send") : t("Encrypt")}
      </Button>
      {canSend && (
        <Button disabled={busy} onClick={() => onEncrypt(false)}>
          {t("Encrypt")}
        </Button>
      )}
    </>
  );
}
