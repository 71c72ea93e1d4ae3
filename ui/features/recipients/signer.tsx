import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import { hasAddress } from "../../../src/mail/address.ts";
import type { OwnKey } from "../../../src/protocol/requests/own-keys.ts";
import { ProblemNotice, Select } from "../../components/controls.tsx";
import { keyTitle } from "../../lib/format.ts";
import { rich } from "../../lib/i18n-jsx.tsx";
import { stripControls } from "../../lib/strip-controls.ts";

export const needsUnlock = ({ unlocked, elsewhere }: OwnKey): boolean => !unlocked && !elsewhere;

function label(key: OwnKey, from = ""): string {
  const address = hasAddress(key.addresses, from) ? from : key.addresses[0];
  return key.name && address ? `${key.name} <${address}>` : keyTitle(key);
}

/** A key that can sign, if possible for the From address. Among equals the first, which is the default key. */
function bestKey(keys: readonly OwnKey[], from = ""): OwnKey {
  const rank = (key: OwnKey): number =>
    2 * Number(key.status === "valid" && (key.linked || !key.elsewhere)) + Number(hasAddress(key.addresses, from));
  return keys.toSorted((a, b) => rank(b) - rank(a))[0];
}

/** The key that signs, and the line that shows it. `keys` holds at least one. */
export function useSigner(keys: readonly OwnKey[], from: string | undefined): { key: OwnKey; line: JSX.Element } {
  // A choice holds for one From address.
  const [chosen, setChosen] = useState<{ from?: string; fingerprint: string }>();
  const key =
    keys.find(({ fingerprint }) => fingerprint === chosen?.fingerprint && from === chosen.from) ?? bestKey(keys, from);
  const isAhead = key.created > Date.now();
  const line = (
    <div class="small signer">
      {keys.length > 1 ? (
        <Select
          label={t("Signed as")}
          value={key.fingerprint}
          options={keys.map((one) => [one.fingerprint, label(one, from)])}
          onChange={(fingerprint) => setChosen({ from, fingerprint })}
        />
      ) : (
        <p class="muted">{rich("Signed as {name}", { name: <bdi>{label(key, from)}</bdi> })}</p>
      )}
      {isAhead && <ProblemNotice problem={{ code: "clock-behind" }} />}
      {!isAhead && from?.includes("@") && !hasAddress(key.addresses, from) && (
        <p class="warn toned">
          {t("This key does not carry {address}, so the signature will not match the sender.", {
            address: stripControls(from),
          })}
        </p>
      )}
    </div>
  );
  return { key, line };
}
