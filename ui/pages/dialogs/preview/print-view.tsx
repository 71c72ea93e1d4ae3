import { type JSX, render } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { language, t } from "../../../../src/i18n/i18n.ts";
import type { Preview } from "../../../../src/protocol/model/preview.ts";
import { Button } from "../../../components/controls.tsx";
import { HEAD } from "../../../features/mail-view/sanitize.ts";
import { fitToPaper, Sheet } from "./sheet.tsx";
import { Window } from "./window.tsx";

/**
 * A browser prints a frame as one picture, and cuts it through its lines. So the whole sheet is one sandboxed frame,
 * and that frame is what prints. Without `allow-scripts`, nothing in it can use what it is allowed.
 */
export function PrintView({ envelope, signed, parts }: Extract<Preview, { kind: "print" }>): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  const print = (): void => frame.current?.contentWindow?.print();
  function fitFrame(): void {
    const height = frame.current?.contentDocument?.body?.offsetHeight ?? 0;
    frame.current?.style.setProperty("height", `${height + 1}px`);
  }
  function onKey(event: KeyboardEvent): void {
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    print();
  }
  useLayoutEffect(() => {
    addEventListener("keydown", onKey);
    addEventListener("resize", fitFrame);
    return () => {
      removeEventListener("keydown", onKey);
      removeEventListener("resize", fitFrame);
    };
  }, []);
  async function fill({ currentTarget: element }: { currentTarget: HTMLIFrameElement }): Promise<void> {
    const page = element.contentDocument;
    if (page?.URL !== "about:srcdoc") return;
    page.documentElement.lang = language();
    page.addEventListener("keydown", onKey);
    render(<Sheet envelope={envelope} signed={signed} parts={parts} />, page.body);
    await fitToPaper(page);
    fitFrame();
    print();
  }
  const button = (
    <Button look="primary" focus onClick={print}>
      {t("Print")}
    </Button>
  );
  return (
    <Window title={t("Print this mail")} buttons={button}>
      <iframe
        ref={frame}
        class="sheet"
        title={t("Message")}
        sandbox="allow-same-origin allow-modals allow-popups allow-popups-to-escape-sandbox"
        srcdoc={HEAD}
        onLoad={fill}
      />
    </Window>
  );
}
