/** Settles each recipient that a page shows: an address, and then a key. */
import { useEffect, useState } from "preact/hooks";
import { hasAddress } from "../../../src/mail/address.ts";
import type { AddressHeaders } from "../../../src/protocol/model/compose.ts";
import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import { unusableIn } from "../../../src/protocol/model/key-rules.ts";
import type { Recipient, ResolvedRecipient, Suggestion } from "../../../src/protocol/requests/compose.ts";
import type { LookupResult } from "../../../src/protocol/requests/find-keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import type { ProblemData } from "../../../src/protocol/rpc/errors.ts";
import { useQuery } from "../../lib/hooks.ts";

export interface Row extends Recipient, Pick<ResolvedRecipient, "field"> {
  readonly key?: Recipient["keys"][number];
  /** How looking for a usable key went, where there is none. */
  readonly search?: LookupResult["outcome"] | "needs-permission" | "busy";
}

/** An entry for which the user has to give the address. Without a name, it stands for all the recipients. */
interface Unknown {
  readonly name: string;
  readonly typed: string;
  onInput(typed: string): void;
}

export interface Recipients {
  readonly rows: readonly Row[];
  readonly unknown: readonly Unknown[];
  /** The rows without a usable key. */
  readonly lacking: readonly Row[];
  readonly resolved: readonly ResolvedRecipient[];
  /** Every entry has its address. */
  readonly isWhole: boolean;
  /** No answer is outstanding. */
  readonly isSettled: boolean;
  readonly problem?: ProblemData;
  choose(address: string, fingerprint: string): void;
  lookUp(address: string): Promise<void>;
  complete(typed: string): Promise<Suggestion[]>;
  /** Takes the user to the manager, to choose keys for an address or a domain. */
  chooseKeys(target: string): Promise<void>;
}

const addressesIn = (text: string): string[] => text.match(/[^\s,;<>"]+@[^\s,;<>"]+/g) ?? [];
/** Where the user has chosen keys, none that is found would be used. */
const needsSearch = ({ keys, rule }: Recipient): boolean => !rule && !keys.some(({ canEncrypt }) => canEncrypt);

/** The fingerprints that this recipient's mail is encrypted to. */
export function keysOfRow({ key, rule }: Row): string[] {
  if (rule) return unusableIn(rule).length > 0 ? [] : rule.keys.map(({ fingerprint }) => fingerprint);
  return key?.canEncrypt ? [key.fingerprint] : [];
}

const searchOf = (result: LookupResult): Row["search"] =>
  result.outcome === "needs-consent" && result.origin ? "needs-permission" : result.outcome;

/** False while the user may be in the middle of an address, which no key server should hear. */
function useHasLeftAddresses(): boolean {
  const now = (): boolean => document.hasFocus() && !document.activeElement?.closest(".addresses");
  const [hasLeft, setHasLeft] = useState(now);
  useEffect(() => {
    const life = new AbortController();
    for (const type of ["focus", "blur"])
      addEventListener(type, () => setTimeout(() => setHasLeft(now())), { capture: true, signal: life.signal });
    setHasLeft(now());
    return () => life.abort();
  }, []);
  return hasLeft;
}

/** With `isWanted`, keys are looked for even if the focus is elsewhere, and with `onlyIfWanted` at no other time. */
export function useRecipients(
  headers: AddressHeaders | undefined,
  token?: FrameToken,
  isWanted = false,
  onlyIfWanted = false,
): Recipients {
  const [typed, setTyped] = useState<Record<string, string>>({});
  const [chosen, setChosen] = useState<Record<string, string>>({});
  const shown = (["to", "cc", "bcc"] as const).flatMap((field) =>
    (headers?.[field] ?? []).map((name, i, all) => ({
      field,
      name,
      id: `${field} ${name} ${all.slice(0, i).filter((one) => one === name).length}`,
    })),
  );
  const entries = (shown.length > 0 ? shown : [{ field: "to" as const, name: "", id: "" }]).map((entry) => ({
    ...entry,
    addresses: entry.name.includes("@") ? [entry.name] : addressesIn(typed[entry.id] ?? ""),
  }));
  const addresses = entries
    .flatMap((entry) => entry.addresses)
    .filter((address, i, all) => !hasAddress(all.slice(0, i), address));
  const keysOf = (some: readonly string[]): Promise<Recipient[]> => ask("draft.recipients", { token, addresses: some });
  const known = useQuery(["keyring"], () => keysOf(addresses), [addresses.join()]);
  const answered = known.value?.filter(({ address }) => addresses.includes(address)) ?? [];

  const keyless = answered.filter(needsSearch).map(({ address }) => address);
  const mayLook = (useHasLeftAddresses() && !onlyIfWanted) || isWanted;
  const searches = useQuery(["keyring", "settings", "sites"], async () => {
    if (!mayLook || keyless.length === 0) return undefined;
    const results = await Promise.all(
      keyless.map((address) => ask("discovery.find", { token, address, clicked: false })),
    );
    const after = await keysOf(keyless);
    return new Map(keyless.flatMap((address, i) => (needsSearch(after[i]) ? [[address, searchOf(results[i])]] : [])));
  }, [keyless.join(), mayLook]);
  const [outcomes, setOutcomes] = useState<ReadonlyMap<string, Row["search"]>>(new Map());
  const note = (added: Iterable<readonly [string, Row["search"]]>): void =>
    setOutcomes((all) => new Map([...all, ...added]));
  useEffect(() => note(searches.value ?? []), [searches.value]);

  const rows = answered.map((recipient): Row => {
    const { address, keys } = recipient;
    const { field = "to" } = entries.find((entry) => hasAddress(entry.addresses, address)) ?? {};
    const key = keys.find(({ fingerprint }) => fingerprint === chosen[address]) ?? keys[0];
    const search = needsSearch(recipient)
      ? (outcomes.get(address) ?? (mayLook && !searches.problem ? "busy" : undefined))
      : undefined;
    return { ...recipient, field, key, search };
  });
  return {
    rows,
    unknown: entries
      .filter(({ name }) => !name.includes("@"))
      .map(({ name, id }) => ({
        name,
        typed: typed[id] ?? "",
        onInput: (value) => setTyped({ ...typed, [id]: value }),
      })),
    lacking: rows.filter((row) => keysOfRow(row).length === 0),
    resolved: rows.map((row) => {
      const [fingerprint, ...alsoTo] = keysOfRow(row);
      return { field: row.field, address: row.address, fingerprint, alsoTo };
    }),
    isWhole: entries.every((entry) => entry.addresses.length > 0),
    isSettled: rows.length === addresses.length && rows.every(({ search }) => search !== "busy"),
    problem: known.problem ?? searches.problem,
    choose: (address, fingerprint) => setChosen({ ...chosen, [address]: fingerprint }),
    complete: (typed) => ask("draft.complete", { token, typed }),
    chooseKeys: (target) => ask("draft.chooseKeys", { token, target }),
    async lookUp(address) {
      note([[address, "busy"]]);
      const result = ask("discovery.find", { token, address, clicked: true });
      await result.then(
        (found) => note([[address, searchOf(found)]]),
        () => note([[address, "offline"]]),
      );
    },
  };
}
