/** What a reader offers for a mail that only a download can open. */
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import { AFTER_CLICK } from "../../../src/protocol/model/downloads.ts";
import type { DownloadHint, FrameToken } from "../../../src/protocol/model/frames.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import { Button } from "../../components/controls.tsx";
import { saveFile } from "../../components/files.tsx";
import { explain } from "../../lib/error-sentences/index.ts";
import { useAction } from "../../lib/hooks.ts";
import { stripControls } from "../../lib/strip-controls.ts";

export interface Cards extends DownloadHint {
  /** Has the content script press the site's cards. */
  press(): void;
}

interface Opener {
  readonly advice?: string;
  readonly button?: JSX.Element;
}

/** Nothing tells that a site has not answered its card, so after a while the user is told what else to do. */
export function useOpener(cards: Cards | undefined): Opener {
  const [state, setState] = useState<"ready" | "waiting" | "overdue">("ready");
  useEffect(() => {
    const timer = state === "waiting" ? setTimeout(setState, AFTER_CLICK, "overdue") : undefined;
    return () => clearTimeout(timer);
  }, [state]);
  if (!cards || cards.names.length === 0) return {};
  const name = `\u2068${stripControls(cards.names.at(-1) ?? "")}\u2069`;
  if (!cards.canPress) return { advice: t("Click or download the attachment “{name}”, and it opens here.", { name }) };
  const open = (): void => {
    if (state !== "waiting") cards.press();
    setState("waiting");
  };
  return {
    advice:
      state === "overdue"
        ? t("Nothing has arrived. Download “{name}” yourself, and if it does not open, drop the file here.", { name })
        : cards.names.length > 1
          ? t("Open all {count} with this button, or click one of them.", { count: cards.names.length })
          : t("Open it with this button, or click the attachment “{name}”.", { name }),
    // It is not disabled while it works, since that would take the keyboard's focus away.
    button: (
      <Button look="primary" icon="unlocked" onClick={open}>
        {state === "waiting" ? t("Opening…") : t("Open")}
      </Button>
    ),
  };
}

export function SaveOriginal({ token, id, name }: { token?: FrameToken; id: string; name: string }): JSX.Element {
  const { problem, run } = useAction();
  const save = async (): Promise<void> =>
    saveFile(name, fromBase64(await ask("downloads.original", { token, id })) as BlobPart);
  return (
    <>
      {problem && <span role="alert">{explain(problem).title}</span>}
      <Button look="quiet" onClick={() => run(save)}>
        {t("Save the original")}
      </Button>
    </>
  );
}
