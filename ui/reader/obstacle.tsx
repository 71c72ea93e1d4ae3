import type { JSX } from "preact";
import type { MailSource } from "../../src/protocol/api/reading.ts";
import type { ProblemCode, ProblemData } from "../../src/protocol/problem.ts";
import { ask } from "../../src/protocol/requests.ts";
import { t } from "../../src/protocol/text.ts";
import { useCardWait } from "../shared/card-wait.tsx";
import { Button } from "../shared/controls.tsx";
import { DropZone, FileButton } from "../shared/files.tsx";
import type { Action } from "../shared/hooks.ts";
import type { IconName } from "../shared/icon.tsx";
import { explain } from "../shared/problems/index.ts";

interface Remedy {
  readonly label: string;
  readonly icon: IconName;
  request(source: MailSource, problem: ProblemData): Promise<void>;
}

const PASSWORD: Remedy = {
  label: t("Enter password"),
  icon: "key",
  request: (source) => ask("mail.askPassword", source),
};

const REMEDIES: Partial<Record<ProblemCode, Remedy>> = {
  locked: {
    label: t("Unlock"),
    icon: "unlocked",
    request: ({ ticket }, { openers }) => ask("mail.askPassphrase", { ticket, keys: openers?.keys }),
  },
  password: PASSWORD,
  "card-click": { label: t("Open with GnuPG"), icon: "key", request: (source) => ask("mail.openWithGnupg", source) },
};

/** What may pass by itself. A block also stays cut off if the mail's source did not arrive. */
const PASSING: readonly ProblemCode[] = ["interrupted", "no-page", "no-source", "clipped", "internal"];

interface ObstacleProps {
  problem: ProblemData;
  source: MailSource;
  /** Runs the remedy. The status line says how it failed. */
  action: Action;
  onFiles(files: File[]): void;
  /** Reads the mail anew. */
  onRetry(): void;
}

/** What to do about a part that did not open. */
export function Obstacle({ problem, source, action, onFiles, onRetry }: ObstacleProps): JSX.Element {
  const { code } = problem;
  const remedy = REMEDIES[code];
  const waiting = useCardWait(code === "card-click" && action.busy);
  const wantsFile = code === "download" || code === "clipped" || code === "no-source" || !!source.file;
  return (
    <DropZone look="problem" onFiles={onFiles}>
      <p aria-live="polite">{waiting ?? explain(action.problem ?? problem).advice}</p>
      <div class="row">
        {PASSING.includes((action.problem ?? problem).code) && <Button onClick={onRetry}>{t("Try again")}</Button>}
        {remedy ? (
          // It is not disabled while it works, since that would take the keyboard's focus away.
          <Button
            look="primary"
            icon={remedy.icon}
            onClick={() => action.busy || action.run(() => remedy.request(source, problem))}
          >
            {code === "card-click" && action.busy ? t("Waiting for GnuPG") : remedy.label}
          </Button>
        ) : (
          wantsFile && <FileButton label={t("Choose the file")} multiple onFiles={onFiles} />
        )}
        {remedy !== PASSWORD && problem.openers?.password && (
          <Button
            icon={PASSWORD.icon}
            onClick={() => action.busy || action.run(() => PASSWORD.request(source, problem))}
          >
            {PASSWORD.label}
          </Button>
        )}
      </div>
    </DropZone>
  );
}
