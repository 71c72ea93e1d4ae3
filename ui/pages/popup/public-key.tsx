import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { KeySummary } from "../../../src/protocol/model/keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Button, ProblemNotice } from "../../components/controls.tsx";
import { saveFile } from "../../components/files.tsx";
import { fileName } from "../../features/backup/backup.tsx";
import { useAction } from "../../lib/hooks.ts";

interface PublicKeyProps {
  summary: KeySummary;
  copyLabel: string;
  copiedNote?: string;
}

export function PublicKeyButtons({ summary, copyLabel, copiedNote = t("Copied") }: PublicKeyProps): JSX.Element {
  const [copied, setCopied] = useState(false);
  const action = useAction();
  const armor = (): Promise<string> => ask("key.exportPublic", { fingerprint: summary.fingerprint });
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(await armor());
    setCopied(true);
  };
  return (
    <>
      <div class="row wrap links">
        <Button look="quiet" onClick={() => action.run(copy)}>
          {copyLabel}
        </Button>
        <Button
          look="quiet"
          onClick={() => action.run(async () => saveFile(fileName(summary, "public"), await armor()))}
        >
          {t("Save as a file")}
        </Button>
      </div>
      {copied && (
        <p class="small good toned" role="status">
          {copiedNote}
        </p>
      )}
      <ProblemNotice problem={action.problem} />
    </>
  );
}
