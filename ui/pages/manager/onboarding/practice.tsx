import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { NamedFile } from "../../../../src/protocol/model/keys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Button, ProblemNotice } from "../../../components/controls.tsx";
import { Mail } from "../../../features/mail-view/mail.tsx";
import { useAction } from "../../../lib/hooks.ts";

export function Practice(): JSX.Element {
  const [file, setFile] = useState<NamedFile>();
  const action = useAction();
  const open = async (): Promise<void> => {
    setFile(await ask("setup.practice"));
    await ask("setup.noteStep", { step: "practice" });
  };
  return (
    <div class="stack tight">
      <p>{t("See how encrypted mail looks. Sealwax writes one to your own key, and nothing is sent.")}</p>
      <div>
        <Button disabled={action.busy} onClick={() => action.run(open)}>
          {t("Open it")}
        </Button>
      </div>
      <ProblemNotice problem={action.problem} />
      {file && <Mail key={file.data} file={file} onLayout={() => {}} />}
    </div>
  );
}
