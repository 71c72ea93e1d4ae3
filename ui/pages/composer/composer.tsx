import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { ComposerCommand, FrameToken } from "../../../src/protocol/model/frames.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Busy, Button, Notice, ProblemNotice } from "../../components/controls.tsx";
import { useQuery } from "../../lib/hooks.ts";
import { ComposerView } from "./composer-view.tsx";
import { Shell } from "./shell.tsx";
import { SignOfferView } from "./sign-offer.tsx";
import { useComposeWindow } from "./use-compose-window.ts";
import { endCall } from "./use-page-calls.ts";

/** Nothing can be typed until the worker has accepted the token, and the user has a key. */
export function Composer({ token, port }: { token: FrameToken; port: MessagePort }): JSX.Element {
  const page = useComposeWindow(port);
  const { value, problem } = useQuery(["keyring", "vault", "mark", "settings", "sites"], () =>
    ask("composer.sender", { token }),
  );
  // Once the user is writing, a failure must not take their text away.
  const last = useRef(value);
  if (value?.keys.length) last.current = value;
  const sender = last.current?.keys.length ? last.current : undefined;
  const calls = page?.state.calls;
  const isStuck = !sender && !!(value || problem);
  useEffect(() => {
    if (page && isStuck) for (const call of [calls?.mail, calls?.draft]) endCall(page, call, "no-key");
  }, [isStuck, calls?.mail, calls?.draft]);
  if (sender && page?.offer) return <SignOfferView token={token} page={page} sender={sender} offer={page.offer} />;
  if (sender && page) return <ComposerView token={token} page={page} sender={sender} />;
  return (
    <Shell
      title={t("Private mail")}
      mark={value?.mark}
      actions={
        !calls && (
          <Button look="quiet" onClick={() => port.postMessage({ type: "close" } satisfies ComposerCommand)}>
            {t("Close")}
          </Button>
        )
      }
    >
      <div class="notes whole stack">
        <ProblemNotice problem={problem} />
        {!value && !problem && <Busy />}
        {value?.keys.length === 0 && (
          <>
            <Notice tone="plain" title={t("You need a key first")}>
              {t("It takes a minute. Come back here afterwards: this page updates by itself.")}
            </Notice>
            <Button look="primary" icon="key" onClick={() => ask("composer.openManager", { token })}>
              {t("Set up Sealwax")}
            </Button>
          </>
        )}
        {page?.offer && (value || problem) && (
          <Button onClick={() => page.post({ type: "decline" })}>{t("Send unsigned")}</Button>
        )}
      </div>
    </Shell>
  );
}
