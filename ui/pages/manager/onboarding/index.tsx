/** The guided path from nothing to a key that is safe and has been tried. Every step can wait. */
import type { JSX } from "preact";
import { t } from "../../../../src/i18n/i18n.ts";
import type { Overview } from "../../../../src/protocol/requests/own-keys.ts";
import { Badge, Busy, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { KeyName } from "../../../components/key-summary.tsx";
import { BackupDialog } from "../../../features/backup/backup.tsx";
import { CreateKeyForm } from "../../../features/keys/create.tsx";
import { revocable, STEP_TITLES, type Step, stepsLeft } from "../../../features/keys/onboarding-steps.ts";
import { keyLabel } from "../../../lib/format.ts";
import { useOverview } from "../../../lib/hooks.ts";
import { DialogButton } from "../own-keys/dialog-button.tsx";
import { RevocationCertificateButton } from "../own-keys/revoke-delete.tsx";
import { MarkChooser } from "./mark.tsx";
import { Practice } from "./practice.tsx";
import "./onboarding.css";

function KeyStep({ keys }: Overview): JSX.Element {
  if (keys.length > 0) return <KeyName summary={keys[0]} />;
  return (
    <div class="stack short">
      <CreateKeyForm />
      <p class="row wrap">
        <a href="manager.html">{t("I already have a key")}</a>
        <span aria-hidden="true">·</span>
        <a href="#backup">{t("Restore a backup")}</a>
      </p>
    </div>
  );
}

function BackupStep({ keys }: Overview): JSX.Element {
  const entry = keys.find(({ needsBackup }) => needsBackup) ?? keys.find(({ elsewhere }) => !elsewhere);
  if (!entry) return <p>{t("Sealwax holds none of your secrets, so there is nothing to lose here.")}</p>;
  return (
    <div class="stack tight start">
      <p>{t("Removing the extension deletes your keys, and mail to them is then lost. Only a backup helps.")}</p>
      <DialogButton entry={entry} dialog={BackupDialog} icon="save" label={t("Save a backup")} />
    </div>
  );
}

function RevocationStep({ keys }: Overview): JSX.Element {
  const [entry] = revocable(keys);
  if (!entry) return <p>{t("None of your keys can make one here.")}</p>;
  return (
    <div class="stack tight">
      <p>
        {t(
          "If you lose your key or its passphrase, this small file tells others to stop using it. It opens no mail, but anyone who has it can end your key, so keep it safe.",
        )}
      </p>
      {keys.length > 1 && <p>{t("For {key}:", { key: keyLabel(entry) })}</p>}
      <RevocationCertificateButton entry={entry} />
    </div>
  );
}

const STEPS: Readonly<Record<Step, (overview: Overview) => JSX.Element>> = {
  key: KeyStep,
  backup: BackupStep,
  revocation: RevocationStep,
  mark: MarkChooser,
  practice: Practice,
};

export function Onboarding(): JSX.Element {
  const { value: overview, problem } = useOverview();
  if (!overview) return problem ? <ProblemNotice problem={problem} /> : <Busy />;
  const left = stepsLeft(overview);
  return (
    <section class="stack" aria-labelledby="first-steps">
      <h2 id="first-steps">{t("First steps")}</h2>
      <ol class="stack steps">
        {(Object.keys(STEPS) as Step[]).map((step) => {
          const Body = STEPS[step];
          return (
            <li key={step} class="card stack tight" data-done={!left.includes(step)}>
              <div class="row">
                <h3 class="grow">{STEP_TITLES[step]}</h3>
                {!left.includes(step) && <Badge tone="good">{t("Done")}</Badge>}
              </div>
              {(step === "key" || overview.keys.length > 0) && <Body {...overview} />}
            </li>
          );
        })}
      </ol>
      {left.length === 0 && (
        <Notice tone="good" title={t("You are all set")}>
          {t("Open your webmail and start a new mail. Sealwax adds a button for writing in private.")}
        </Notice>
      )}
    </section>
  );
}
