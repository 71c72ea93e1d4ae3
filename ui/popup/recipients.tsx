import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { DraftReview } from "../../src/protocol/api/writing.ts";
import type { KeyEntry } from "../../src/protocol/keys.ts";
import { ask } from "../../src/protocol/requests.ts";
import { Badge, Field, Notice, ProblemNotice, Select } from "../shared/controls.tsx";
import { useLive } from "../shared/hooks.ts";
import { formatDay } from "../shared/sentences.ts";

function KeyState({ entry }: { entry?: KeyEntry }): JSX.Element {
  if (!entry) return <Badge tone="bad">No key</Badge>;
  if (!entry.canEncrypt)
    return (
      <Badge tone="bad">
        {entry.status === "expired" || entry.status === "revoked" ? `Key ${entry.status}` : "Key not usable"}
      </Badge>
    );
  if (entry.weak) return <Badge tone="warn">Outdated key</Badge>;
  return entry.verified ? <Badge tone="good">Verified</Badge> : <Badge tone="plain">Not verified</Badge>;
}

/** The list of recipients, and their fingerprints once every one of them has a usable key. */
export function useRecipients(review: DraftReview | undefined): {
  list: JSX.Element;
  keys?: { to: string[]; bcc: string[] };
} {
  const [typed, setTyped] = useState<Record<number, string>>({});
  const [chosen, setChosen] = useState<Record<string, string>>({});
  const { to = [], bcc = [] } = review ?? {};
  // An entry without an address is one that the user has to supply: a name, or with no entries, all the recipients.
  const entries = to.length + bcc.length > 0 ? [...to, ...bcc] : [""];
  const addressesOf = (entry: string, i: number): string[] =>
    entry.includes("@") ? [entry] : (typed[i] ?? "").split(/[\s,;<>]+/).filter((word) => word.includes("@"));
  const groups = entries.map(addressesOf);
  const addresses = [...new Set(groups.flat())];
  const { value: found = [], problem } = useLive(() => ask("draft.recipients", { addresses }), [addresses.join()]);

  const keysOf = (address: string): readonly KeyEntry[] =>
    found.find((recipient) => recipient.address === address)?.keys ?? [];
  const keyOf = (address: string): KeyEntry | undefined =>
    keysOf(address).find(({ fingerprint }) => fingerprint === chosen[address]) ?? keysOf(address)[0];
  const answered = found.filter(({ address }) => addresses.includes(address));
  const lacking = answered.filter(({ address }) => !keyOf(address)?.canEncrypt).map(({ address }) => address);
  const isReady = groups.every(({ length }) => length > 0) && addresses.every((address) => keyOf(address)?.canEncrypt);
  const fingerprints = (from: number, until?: number): string[] =>
    groups
      .slice(from, until)
      .flat()
      .flatMap((address) => keyOf(address)?.fingerprint ?? []);
  const firstHidden = entries.length - bcc.length;

  const list = (
    <section class="stack tight" aria-labelledby="recipients">
      <h2 id="recipients" class="caption">
        Who can read it, besides you
      </h2>
      {entries.map(
        (entry, i) =>
          !entry.includes("@") && (
            <Field
              key={i}
              label={entry ? `Address of ${entry}` : "Recipients' addresses"}
              value={typed[i] ?? ""}
              onInput={(value) => setTyped({ ...typed, [i]: value })}
            />
          ),
      )}
      {answered.map(({ address }) => {
        const usable = keysOf(address).filter(({ canEncrypt }) => canEncrypt);
        const options = usable.map(
          ({ fingerprint, created }) =>
            [fingerprint, `…${fingerprint.slice(-16)}, made ${formatDay(created)}`] as const,
        );
        return (
          <div key={address} class="stack tight">
            <div class="row">
              <bdi class="grow">{address}</bdi>
              <KeyState entry={keyOf(address)} />
            </div>
            {usable.length > 1 && (
              <Select
                label="This address has several keys"
                value={keyOf(address)?.fingerprint ?? ""}
                options={options}
                onChange={(value) => setChosen({ ...chosen, [address]: value })}
              />
            )}
          </div>
        );
      })}
      {bcc.length > 0 && (
        <p class="small muted">The message does not name Bcc recipients, but it shows how many there are.</p>
      )}
      {lacking.length > 0 && (
        <Notice tone="bad" title={`No usable key for ${lacking.join(", ")}`}>
          Ask for their public key and import it. Your draft stays as it is.
        </Notice>
      )}
      <ProblemNotice problem={problem} />
    </section>
  );
  return { list, keys: isReady ? { to: fingerprints(0, firstHidden), bcc: fingerprints(firstHidden) } : undefined };
}
