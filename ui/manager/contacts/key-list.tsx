import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { KeyEntry } from "../../../src/protocol/keys.ts";
import { ask } from "../../../src/protocol/requests.ts";
import { fileName } from "../../shared/backup.tsx";
import { Badge, Button, ProblemNotice } from "../../shared/controls.tsx";
import { saveFile } from "../../shared/files.tsx";
import { useAction } from "../../shared/hooks.ts";
import { KeyBadges, KeyName } from "../../shared/keys.tsx";
import { formatDay, groupFingerprint } from "../../shared/sentences.ts";
import { DeleteDialog, VerifyDialog } from "./dialogs.tsx";

const DIALOGS = { delete: DeleteDialog, verify: VerifyDialog };

function KeyRow({ entry }: { entry: KeyEntry }): JSX.Element {
  const [dialog, setDialog] = useState<keyof typeof DIALOGS>();
  const action = useAction();
  const { fingerprint, own, verified, status, reason, algorithm, created, expires } = entry;
  const exportPublic = async (): Promise<void> =>
    saveFile(fileName(entry, "public"), await ask("key.exportPublic", { fingerprint }));
  const Shown = dialog && DIALOGS[dialog];
  const ending = status === "valid" ? expires && `expires ${formatDay(expires)}` : reason;
  return (
    <li class="stack key">
      <div class="row">
        <KeyName summary={entry} />
        <KeyBadges summary={entry} />
        {!own && status === "valid" && (
          <Badge tone={verified ? "good" : "plain"}>{verified ? "Verified" : "Not verified"}</Badge>
        )}
      </div>
      <p class="code muted">{groupFingerprint(fingerprint)}</p>
      <div class="row wrap">
        <p class="grow small muted">{[algorithm, `made ${formatDay(created)}`, ending].filter(Boolean).join(", ")}</p>
        {!verified && status === "valid" && (
          <Button look="quiet" onClick={() => setDialog("verify")}>
            Verify
          </Button>
        )}
        <Button look="quiet" onClick={() => action.run(exportPublic)}>
          Export public key
        </Button>
        <Button look="quiet" onClick={() => setDialog("delete")}>
          Delete
        </Button>
      </div>
      <ProblemNotice problem={action.problem} />
      {Shown && <Shown entry={entry} onClose={() => setDialog(undefined)} />}
    </li>
  );
}

export function KeyList({ entries, empty }: { entries: readonly KeyEntry[]; empty: string }): JSX.Element {
  if (entries.length === 0) return <p class="card muted">{empty}</p>;
  return (
    <ul class="card list">
      {entries.map((entry) => (
        <KeyRow key={entry.fingerprint} entry={entry} />
      ))}
    </ul>
  );
}
