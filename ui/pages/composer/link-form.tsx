import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type Squire from "squire-rte";
import { t } from "../../../src/i18n/i18n.ts";
import { Button } from "../../components/controls.tsx";
import { linkTarget } from "./clean-html.ts";

/** People leave the scheme out. */
function targetOf(typed: string): string | undefined {
  if (/^[^\s@/:]+@[^\s@/]+$/.test(typed)) return linkTarget(`mailto:${typed}`);
  return linkTarget(/^[^\s/:]+\.[^\s/:]+(:\d+)?(\/|$)/.test(typed) ? `https://${typed}` : typed);
}

/** Makes a link of the selection, or changes the one that the caret is in. */
export function LinkForm({ squire, onClose }: { squire: Squire; onClose(): void }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [link] = useState(() => {
    const node = squire.getSelection().commonAncestorContainer;
    return (node instanceof Element ? node : node.parentElement)?.closest("a");
  });
  const [address, setAddress] = useState(link?.getAttribute("href") ?? "");
  const [isRefused, setRefused] = useState(false);
  useLayoutEffect(() => field.current?.focus(), []);

  function close(change?: () => unknown): void {
    squire.focus();
    if (change && link?.isConnected) {
      const range = document.createRange();
      range.selectNodeContents(link);
      squire.setSelection(range);
    }
    change?.();
    if (change) {
      const range = squire.getSelection();
      range.collapse(false);
      squire.setSelection(range);
    }
    onClose();
  }

  function submit(event: Event): void {
    event.preventDefault();
    const target = targetOf(address.trim());
    if (target) close(() => squire.makeLink(target));
    else setRefused(true);
  }

  return (
    <form class="link-form row wrap" onSubmit={submit} onKeyDown={({ key }) => key === "Escape" && close()}>
      <input
        ref={field}
        class="input grow"
        autocomplete="off"
        spellcheck={false}
        aria-label={t("Link address")}
        aria-invalid={isRefused}
        placeholder={t("Link address")}
        value={address}
        onInput={({ currentTarget }) => setAddress(currentTarget.value)}
      />
      <Button look="quiet">{t("Set link")}</Button>
      {link && (
        <Button look="quiet" onClick={() => close(() => squire.removeLink())}>
          {t("Remove link")}
        </Button>
      )}
      <Button look="quiet" onClick={() => close()}>
        {t("Cancel")}
      </Button>
      {isRefused && (
        <p class="small bad toned" role="alert">
          {t("A link needs a web address or a mail address.")}
        </p>
      )}
    </form>
  );
}
