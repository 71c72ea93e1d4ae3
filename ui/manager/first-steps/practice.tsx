import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { NamedFile } from "../../../src/protocol/keys.ts";
import { ask } from "../../../src/protocol/requests.ts";
import { t } from "../../../src/protocol/text.ts";
import { Mail } from "../../reader/mail.tsx";
import { Button, ProblemNotice } from "../../shared/controls.tsx";
import { useAction } from "../../shared/hooks.ts";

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
