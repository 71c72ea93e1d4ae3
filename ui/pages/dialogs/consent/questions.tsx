import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Choice } from "../../../components/choice.tsx";
import { Button, ProblemNotice } from "../../../components/controls.tsx";
import { useQuery } from "../../../lib/hooks.ts";
import { rich } from "../../../lib/i18n-jsx.tsx";
import { allowEveryDirectory, allowOrigin, allowSendingAddresses } from "../../../lib/permission.ts";

interface QuestionProps {
  address: string;
  busy: boolean;
  /** `agree` tells whether the browser has agreed too. */
  onAnswer(agree: () => Promise<boolean>): void;
  /** How the look-up stands. */
  children: ComponentChildren;
}

const bold = (text: string): JSX.Element => (
  <b>
    <bdi>{text}</bdi>
  </b>
);

function Answers({ label, busy, onYes }: { label: string; busy: boolean; onYes(): void }): JSX.Element {
  return (
    <div class="row actions">
      <Button onClick={() => close()}>{t("Not now")}</Button>
      <Button look="primary" disabled={busy} onClick={onYes}>
        {label}
      </Button>
    </div>
  );
}

export function ConsentQuestion({ address, busy, onAnswer, children }: QuestionProps): JSX.Element {
  const { value: settings, problem } = useQuery(["settings"], () => ask("consent.settings"));
  const [chosen, setRefresh] = useState<boolean>();
  if (!settings) return <ProblemNotice problem={problem} />;
  const refresh = chosen ?? settings.refresh;
  const agree = async (): Promise<boolean> =>
    (await allowSendingAddresses()) && ask("consent.give", { refresh }).then(() => true);
  return (
    <>
      <p>{rich("You have no key for {address}. Sealwax can ask for one at:", { address: bold(address) })}</p>
      <ul>
        {settings.wkd && <li>{t("the recipient's mail provider")}</li>}
        {settings.vks && <li>{t("keys.openpgp.org, a public directory of keys")}</li>}
        {settings.keyServer && <li>{new URL(settings.keyServer).host}</li>}
      </ul>
      <p>
        {t(
          "These servers learn whom you are about to write to, and your IP address. They see nothing of your message.",
        )}
      </p>
      <p>
        {t(
          "If you agree, Sealwax does this for every recipient without a key, and does not ask again. You can switch it off in the settings.",
        )}
      </p>
      <Choice
        checked={refresh}
        onChange={setRefresh}
        hint={t("You learn when a key is revoked or renewed. Over time, the servers learn whose keys you have.")}
      >
        {t("Also check my contacts' keys every week")}
      </Choice>
      {children}
      <Answers label={t("Allow look-ups")} busy={busy} onYes={() => onAnswer(agree)} />
    </>
  );
}

export function PermissionQuestion(props: QuestionProps & { origin: string }): JSX.Element {
  const { origin, address, busy, onAnswer, children } = props;
  const [everywhere, setEverywhere] = useState(false);
  const host = bold(new URL(origin).host);
  return (
    <>
      <p>
        {address
          ? rich("No key for {address} has turned up so far, but {host} may have one.", {
              address: bold(address),
              host,
            })
          : rich("The key has not turned up so far, but {host} may have it.", { host })}
      </p>
      <p>
        {t(
          "Your browser lets Sealwax read that server's answer only with your permission, and will ask whether Sealwax may read and change your data there.",
        )}
      </p>
      <p>
        {t("Sealwax uses this to fetch keys and nothing else. It sends no cookies, and does not run on that site.")}
      </p>
      {origin.startsWith("https:") && (
        <Choice checked={everywhere} onChange={setEverywhere} hint={t("Your browser then asks about all websites.")}>
          {t("Do not ask again for other servers")}
        </Choice>
      )}
      {children}
      <Answers
        label={t("Allow")}
        busy={busy}
        onYes={() => onAnswer(() => (everywhere ? allowEveryDirectory() : allowOrigin(origin)))}
      />
    </>
  );
}
