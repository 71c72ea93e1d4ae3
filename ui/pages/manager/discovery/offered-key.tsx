import type { JSX } from "preact";
import { t } from "../../../../src/i18n/i18n.ts";
import { groupFingerprint } from "../../../../src/protocol/model/keys.ts";
import type { KeyOffer } from "../../../../src/protocol/model/read.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Button, ProblemNotice } from "../../../components/controls.tsx";
import { describeChange, KeyBadges, KeyName } from "../../../components/key-summary.tsx";
import { useAction } from "../../../lib/hooks.ts";

/** A key that was looked up by its fingerprint. It may name anyone's address, so it waits for a click. */
export function OfferedKey({ offer, onAdded }: { offer: KeyOffer; onAdded(): void }): JSX.Element {
  const action = useAction();
  const add = (): Promise<void> =>
    ask("import.run", { files: [{ name: offer.fingerprint, data: offer.data ?? "" }] }).then(onAdded);
  return (
    <div class="card stack tight">
      <div class="row">
        <KeyName summary={offer} />
        <KeyBadges summary={offer} />
        {offer.change !== "unchanged" && (
          <Button disabled={action.busy} onClick={() => action.run(add)}>
            {t("Add to contacts")}
          </Button>
        )}
      </div>
      <p class="code muted">{groupFingerprint(offer.fingerprint)}</p>
      <p>{describeChange(offer)}</p>
      <ProblemNotice problem={action.problem} />
    </div>
  );
}
