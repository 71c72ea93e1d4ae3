/** The window that shows one file of a mail, or prints the mail. Its title stays "Sealwax": browsers store titles on disk. */
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { Preview } from "../../../../src/protocol/model/preview.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { type ProblemData, toProblemData } from "../../../../src/protocol/rpc/errors.ts";
import { Busy, Notice } from "../../../components/controls.tsx";
import { startPage } from "../../../components/start.tsx";
import { explain } from "../../../lib/error-sentences/index.ts";
import { useBroadcast, useQuery } from "../../../lib/hooks.ts";
import { FileView } from "./file-view.tsx";
import { PrintView } from "./print-view.tsx";
import { Window } from "./window.tsx";
import "../../../features/mail-view/mail-view.css";
import "./preview.css";

type State = "loading" | "locked" | { problem: ProblemData } | { preview: Preview; locksAt?: number };

function Empty({ state }: { state: Exclude<State, { preview: Preview }> }): JSX.Element {
  if (state === "loading") return <Busy />;
  const { title, advice } =
    state === "locked"
      ? { title: t("Sealwax has locked"), advice: t("Close this window, and open the message again.") }
      : explain(state.problem);
  return (
    <Notice tone="plain" title={title}>
      {advice}
    </Notice>
  );
}

function PreviewWindow(): JSX.Element {
  const [state, setState] = useState<State>("loading");
  useBroadcast(["locking"], () => setState("locked"));
  useEffect(() => {
    ask("preview.take", { id: new URLSearchParams(location.search).get("id") ?? "" })
      .catch((error) => ({ problem: toProblemData(error) }))
      .then((answer) => setState((present) => (present === "loading" ? answer : present)));
  }, []);
  const shown = typeof state === "object" && "preview" in state ? state : undefined;
  const session = useQuery(["deadline", "activity"], () => ask("mail.session", {})).value;
  const locksAt = shown && (session?.locksAt ?? shown.locksAt);
  // The worker's alarm can come late, as after sleep.
  useEffect(() => {
    const timer = locksAt && setInterval(() => Date.now() > locksAt && setState("locked"), 1000);
    return () => clearInterval(timer);
  }, [locksAt]);
  if (typeof state === "string" || "problem" in state)
    return (
      <Window title={t("Preview")}>
        <Empty state={state} />
      </Window>
    );
  return state.preview.kind === "print" ? <PrintView {...state.preview} /> : <FileView {...state.preview} />;
}

addEventListener("keydown", ({ key }) => key === "Escape" && close());
startPage(<PreviewWindow />);
