import type { JSX } from "preact";
import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { plural, t } from "../../../../src/i18n/i18n.ts";
import { ExtensionError } from "../../../../src/protocol/rpc/errors.ts";
import { Button, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { useAction, useQuery } from "../../../lib/hooks.ts";
import { ChooseKeys } from "./choose.tsx";
import "./gnupg.css";

export function GnupgKeys(): JSX.Element | null {
  const { value: platform } = useQuery([], () => browser.runtime.getPlatformInfo());
  const [isChoosing, setChoosing] = useState(false);
  const [linked, setLinked] = useState(0);
  const action = useAction();
  const start = async (): Promise<void> => {
    setLinked(0);
    if (!(await browser.permissions.request({ permissions: ["nativeMessaging"] })))
      throw new ExtensionError("host-not-allowed");
    setChoosing(true);
  };
  const finish = (count: number): void => {
    setChoosing(false);
    setLinked(count);
  };
  // A phone has neither GnuPG nor native messaging.
  if (platform?.os === "android") return null;
  return (
    <section class="stack" aria-labelledby="gnupg">
      <h2 id="gnupg">{t("Smart cards and GnuPG")}</h2>
      <div class="row wrap">
        <p class="grow muted gnupg-intro">
          {t("Read and sign with a key that stays in GnuPG, on a smart card or on a security key.")}
        </p>
        <Button icon="key" onClick={() => action.run(start)}>
          {t("Use keys from GnuPG")}
        </Button>
      </div>
      <ProblemNotice problem={action.problem} />
      {linked > 0 && (
        <Notice tone="good" title={plural(linked, "{count} key linked", "{count} keys linked")}>
          {t("GnuPG asks for your PIN or passphrase itself, when you open a message or sign one.")}
        </Notice>
      )}
      {isChoosing && <ChooseKeys onDone={finish} />}
    </section>
  );
}
