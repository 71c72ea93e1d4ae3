import type { ComponentChildren, JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import { unusableIn } from "../../../src/protocol/model/key-rules.ts";
import type { ProblemCode } from "../../../src/protocol/rpc/errors.ts";
import { Badge, Button, Notice, ProblemNotice, Select, type Tone } from "../../components/controls.tsx";
import { explain } from "../../lib/error-sentences/index.ts";
import { formatDay } from "../../lib/format.ts";
import { useAction } from "../../lib/hooks.ts";
import { stripControls } from "../../lib/strip-controls.ts";
import { AddressField } from "./address-field.tsx";
import { chosenName, whatBecameOf } from "./chosen-keys.ts";
import { keysOfRow, type Recipients, type Row } from "./use-recipients.ts";
import "./recipients.css";

function stateOf(row: Row, isSealed?: boolean): [Tone, string] {
  const { key, rule, search } = row;
  if (isSealed && keysOfRow(row).length === 0) return ["warn", t("Shared password")];
  if (rule) return unusableIn(rule).length > 0 ? ["bad", t("Key not usable")] : ["plain", t("Your choice")];
  if (search === "busy") return ["plain", t("Looking for a key…")];
  if (!key) return ["bad", t("No key")];
  if (key.status === "expired") return ["bad", t("Expired")];
  if (key.status === "revoked") return ["bad", t("Revoked")];
  if (!key.canEncrypt) return ["bad", t("Key not usable")];
  if (key.verified) return ["good", t("Verified")];
  return key.justFound ? ["warn", t("Found just now")] : ["plain", t("Known")];
}

/** With `isSealed`, the mail is encrypted already, so those without a key have got a shared password. */
export function RecipientChips({ rows, isSealed }: Pick<Recipients, "rows"> & { isSealed?: boolean }): JSX.Element {
  return (
    <ul class="row wrap chips" aria-label={t("Recipients")}>
      {rows.map((row) => {
        const [tone, words] = stateOf(row, isSealed);
        return (
          <li key={row.address} class="row chip">
            {row.field === "bcc" && <span class="muted">{t("Bcc")}</span>}
            <bdi class="grow">{stripControls(row.address)}</bdi>
            <Badge tone={tone}>{words}</Badge>
            {row.rule && keysOfRow(row).length > 0 && (
              <bdi class="muted chosen">{row.rule.keys.map(chosenName).join(", ")}</bdi>
            )}
            {(row.key?.weak || row.rule?.keys.some(({ key }) => key?.weak)) && (
              <Badge tone="warn">{t("Outdated key")}</Badge>
            )}
          </li>
        );
      })}
    </ul>
  );
}

/** Sealwax never guesses the address behind a name. */
export function AddressFields({ unknown, complete }: Pick<Recipients, "unknown" | "complete">): JSX.Element {
  return (
    <>
      {unknown.map(({ name, typed, onInput }, i) => (
        <AddressField
          key={i}
          complete={complete}
          label={name ? t("Address of {name}", { name: stripControls(name) }) : t("Recipients' addresses")}
          value={typed}
          onInput={onInput}
        />
      ))}
    </>
  );
}

function KeyChoice({ row, choose }: { row: Row } & Pick<Recipients, "choose">): JSX.Element {
  const { address, keys, key } = row;
  const options = keys
    .filter(({ canEncrypt }) => canEncrypt)
    .map(
      ({ fingerprint, created }) =>
        [fingerprint, t("…{ending}, made {day}", { ending: fingerprint.slice(-16), day: formatDay(created) })] as const,
    );
  return (
    <>
      {keys.some(({ changed }) => changed) && (
        <Notice tone="warn" title={t("There is a new key for {address}", { address })}>
          {t("Ask them whether they changed it, then settle it under “Manage keys”.")}
        </Notice>
      )}
      {options.length > 1 && (
        <Select
          label={t("{address} has several keys", { address })}
          value={key?.fingerprint ?? ""}
          options={options}
          onChange={(value) => choose(address, value)}
        />
      )}
    </>
  );
}

function sentence(code: ProblemCode): string {
  const { title, advice } = explain({ code });
  return `${title}. ${advice}`;
}

function whyLacking({ search, isAhead, rule }: Row): string | undefined {
  if (rule) return unusableIn(rule).map(whatBecameOf).join(" ");
  if (isAhead) return sentence("clock-behind");
  if (search === "needs-consent") return t("“Look up” asks key servers, once you have allowed it.");
  if (search === "needs-permission") return t("None found so far. “Look up” can ask one more server, if you allow it.");
  if (search === "not-found") return t("No key was found for this address.");
  const isMiss =
    search === "offline" || search === "rate-limited" || search === "not-a-key" || search === "sources-off";
  return isMiss ? sentence(search) : undefined;
}

interface NotesProps {
  recipients: Recipients;
  /** Further things that can be done about one recipient without a key, and about all of them. */
  forOne?(row: Row): ComponentChildren;
  children?: ComponentChildren;
}

/** What the user has to know or decide about the recipients. */
export function RecipientNotes({ recipients, forOne, children }: NotesProps): JSX.Element {
  const { rows, lacking, choose, lookUp, chooseKeys, problem } = recipients;
  const opening = useAction();
  return (
    <>
      {rows.map((row) => (
        <KeyChoice key={row.address} row={row} choose={choose} />
      ))}
      {lacking.length > 0 && (
        <Notice tone="bad">
          <div class="stack tight">
            {lacking.map((row) => (
              <div key={row.address}>
                <div class="row wrap remedies">
                  <b class="grow">{t("No usable key for {address}", { address: stripControls(row.address) })}</b>
                  {!row.rule && (
                    <>
                      <Button look="quiet" disabled={row.search === "busy"} onClick={() => lookUp(row.address)}>
                        {t("Look up")}
                      </Button>
                      {forOne?.(row)}
                    </>
                  )}
                  <Button look="quiet" onClick={() => opening.run(() => chooseKeys(row.rule?.target ?? row.address))}>
                    {row.rule ? t("Change keys") : t("Choose keys")}
                  </Button>
                </div>
                <p class="small">{whyLacking(row)}</p>
              </div>
            ))}
            {children}
          </div>
        </Notice>
      )}
      {rows.some(({ field }) => field === "bcc") && (
        <p class="small muted">{t("The mail does not name Bcc recipients, but it shows how many there are.")}</p>
      )}
      <ProblemNotice problem={problem ?? opening.problem} />
    </>
  );
}
