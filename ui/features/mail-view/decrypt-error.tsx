import type { JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import type { MailSource } from "../../../src/protocol/requests/read.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import type { ProblemCode, ProblemData } from "../../../src/protocol/rpc/errors.ts";
import { useCardWait } from "../../components/card-wait.tsx";
import { Button } from "../../components/controls.tsx";
import { DropZone, FileButton } from "../../components/files.tsx";
import type { IconName } from "../../components/icon.tsx";
import { explain } from "../../lib/error-sentences/index.ts";
import type { Action } from "../../lib/hooks.ts";
import { type Cards, useOpener } from "./downloads.tsx";

interface Fix {
  readonly label: string;
  readonly icon: IconName;
  request(source: MailSource, problem: ProblemData): Promise<void>;
}

const PASSWORD: Fix = {
  label: t("Enter password"),
  icon: "key",
  request: (source) => ask("mail.askPassword", source),
};

const FIXES: Partial<Record<ProblemCode, Fix>> = {
  locked: {
    label: t("Unlock"),
    icon: "unlocked",
    request: ({ token }, { openers }) => ask("mail.askPassphrase", { token, keys: openers?.keys }),
  },
  password: PASSWORD,
  "card-click": { label: t("Open with GnuPG"), icon: "key", request: (source) => ask("mail.openWithGnupg", source) },
};

/** What may pass by itself. A block also stays cut off if the mail's source did not arrive. */
const PASSING: readonly ProblemCode[] = ["interrupted", "no-page", "no-source", "clipped", "internal"];

const NEED_A_FILE: readonly ProblemCode[] = ["download", "download-mail", "clipped", "no-source"];

interface DecryptErrorProps {
  problem: ProblemData;
  source: MailSource;
  cards?: Cards;
  /** Runs the remedy. The status line says how it failed. */
  action: Action;
  onFiles(files: File[]): void;
  /** Reads the mail anew. */
  onRetry(): void;
}

/** What to do about a part that did not open. */
export function DecryptError({ problem, source, cards, action, onFiles, onRetry }: DecryptErrorProps): JSX.Element {
  const { code } = problem;
  const remedy = FIXES[code];
  const waiting = useCardWait(code === "card-click" && action.busy);
  const opener = useOpener(code === "download" ? cards : undefined);
  const wantsFile = NEED_A_FILE.includes(code) || !!source.file;
  return (
    <DropZone look="problem" onFiles={onFiles}>
      <p aria-live="polite">{waiting ?? opener.advice ?? explain(action.problem ?? problem).advice}</p>
      <div class="row">
        {PASSING.includes((action.problem ?? problem).code) && <Button onClick={onRetry}>{t("Try again")}</Button>}
        {opener.button}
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
