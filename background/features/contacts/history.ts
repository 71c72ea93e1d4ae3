/** A key as it stood at any time, and its life as the changes from one such verdict to the next. */
import type { SignatureChain } from "../../../src/openpgp/certificate/chain.ts";
import type { KeyStanding, UserIdStanding } from "../../../src/openpgp/certificate/standing.ts";
import type { CertificateView } from "../../../src/openpgp/certificate/view.ts";
import { ENCRYPT_FLAGS, KeyFlag, RevocationReason } from "../../../src/openpgp/ids.ts";
import { printable } from "../../../src/openpgp/printable.ts";
import type { KeyPart, LifeEvent, Revocation, Standing, Verdict } from "../../../src/protocol/model/key-history.ts";
import { type Certifier, certifiers, describeCertifier, findCertifier, viewOf } from "../../keyring/certifiers.ts";
import { requireKey } from "../../keyring/store.ts";
import { validityChangeTimes } from "../../keyring/summary.ts";

type Component = KeyStanding | UserIdStanding;

/** Each is a judgement of the whole key, and anyone can add signatures that claim to be the owner's. */
const MAX_MOMENTS = 300;

const CAUSES: Readonly<Record<number, Revocation["cause"]>> = {
  [RevocationReason.compromised]: "compromised",
  [RevocationReason.superseded]: "superseded",
  [RevocationReason.retired]: "retired",
};

/** In the same order at every time. */
const partsOf = ({ primaryKey, userIds, subkeys }: CertificateView): Component[] => [
  primaryKey,
  ...userIds,
  ...subkeys,
];

function nameOf(component: Component, view: CertificateView): KeyPart {
  if (!("key" in component)) return { kind: "name", name: printable(component.value) };
  if (component === view.primaryKey) return { kind: "key" };
  const use = component.flags & ENCRYPT_FLAGS ? "encrypt" : component.flags & KeyFlag.sign ? "sign" : "other";
  return { kind: "subkey", id: component.key.keyId, use };
}

function describeRevocation({ signature }: SignatureChain): Revocation {
  const { code = RevocationReason.none, text } = signature.hashed.get("revocationReason") ?? {};
  return {
    time: Number(signature.created),
    cause: CAUSES[code] ?? "unstated",
    hard: signature.isHardRevocation,
    text: text ? printable(text) : undefined,
  };
}

/** `today` is the same part as it stands now, which tells one that came later from one that was never bound. */
function explain(component: Component, today: Component, { time, primaryKey }: CertificateView): Verdict["why"] {
  const { status, binding, revocation, expires } = component;
  const { created } = ("key" in component ? component : primaryKey).key;
  if (created > time || (!binding && !revocation && today.binding)) return "not-yet";
  if (revocation) return "revoked";
  if (status === "valid") return "bound";
  if ("key" in component && component.rating === "refused") return "weak";
  if ("key" in component && component.key.unusable) return "fault";
  if (!binding) return "unbound";
  if (expires && expires <= time) return "expired";
  return component !== primaryKey && status === primaryKey.status ? "inherited" : "fault";
}

interface Subject {
  readonly today: CertificateView;
  readonly certifiers: readonly Certifier[];
}

async function subjectOf(fingerprint: string): Promise<Subject> {
  const today = await viewOf((await requireKey(fingerprint)).certificate);
  return {
    today,
    certifiers: (await certifiers()).filter(({ certificate }) => certificate.fingerprint !== fingerprint),
  };
}

async function standingAt({ today, certifiers: trusted }: Subject, time: number): Promise<Standing> {
  const view = await viewOf(today.certificate, new Date(time));
  const present = partsOf(today);
  const verdicts = partsOf(view).map(async (component, i): Promise<Verdict> => {
    const { status, binding, revocation, expires, reason } = component;
    const why = explain(component, present[i], view);
    const certifiedBy = !("key" in component) && binding && (await findCertifier(view, component, trusted));
    return {
      part: nameOf(present[i], today),
      status: why === "not-yet" ? "absent" : status,
      why,
      bound: binding && Number(binding.signature.created),
      expires: expires && Number(expires),
      revocation: revocation && describeRevocation(revocation),
      certifiedBy: certifiedBy ? await describeCertifier(certifiedBy) : undefined,
      detail: why === "fault" && reason ? printable(reason) : undefined,
    };
  });
  const exists = view.primaryKey.key.created <= view.time;
  return {
    canEncrypt: exists && view.usableKeys().length > 0,
    canSign: exists && view.signingKeys.length > 0,
    verdicts: await Promise.all(verdicts),
  };
}

export async function standing({ fingerprint, time }: { fingerprint: string; time: number }): Promise<Standing> {
  return standingAt(await subjectOf(fingerprint), time);
}

type Phase = "absent" | "live" | "expired" | "revoked";

/** A revocation that reaches back is still an event of its own day. */
function phaseOf({ part, why, bound, expires, revocation }: Verdict, time: number): Phase {
  if (why === "not-yet" || (bound === undefined && part.kind !== "key")) return "absent";
  if (revocation && revocation.time <= time) return "revoked";
  return expires !== undefined && expires <= time ? "expired" : "live";
}

function changes(before: Verdict | undefined, then: number, after: Verdict, time: number): LifeEvent["what"][] {
  const [was, is] = [before ? phaseOf(before, then) : "absent", phaseOf(after, time)];
  const isDated = is === "live" && was !== "absent" && (was !== "live" || before?.expires !== after.expires);
  const isShorter = was === "live" && (after.expires ?? Infinity) < (before?.expires ?? Infinity);
  const found = [
    was === "absent" && is !== "absent" && "added",
    isDated && (isShorter ? "shortened" : "renewed"),
    (is === "expired" || is === "revoked") && is !== was && is,
    !!after.certifiedBy !== !!before?.certifiedBy && (after.certifiedBy ? "verified" : "unverified"),
  ] as const;
  return found.filter((what) => what !== false);
}

export async function history({ fingerprint }: { fingerprint: string }): Promise<LifeEvent[]> {
  const subject = await subjectOf(fingerprint);
  const { certificate } = subject.today;
  const speakers = [certificate.primaryKey, ...subject.certifiers.flatMap((one) => one.certificate.keys)];
  const points = validityChangeTimes(
    subject.today,
    (one) => one.isRevocation || speakers.some((key) => one.mayBeFrom(key)),
  );
  const created = Number(certificate.primaryKey.created);
  const later = [...new Set(points)].filter((time) => time > created).sort((a, b) => a - b);
  const events: LifeEvent[] = [];
  let before: { time: number; verdicts: readonly Verdict[] } = { time: 0, verdicts: [] };
  for (const time of [created, ...later.slice(-MAX_MOMENTS)]) {
    const { verdicts } = await standingAt(subject, time);
    const found = verdicts.flatMap((verdict, i) => {
      const { part, expires, revocation, certifiedBy } = verdict;
      const whats = changes(before.verdicts[i], before.time, verdict, time);
      return whats.map((what): LifeEvent => ({ time, part, what, expires, revocation, certifiedBy }));
    });
    // A subkey that is renewed or ends together with its key, or expires after the key was revoked, is not worth a line.
    const isNotable = ({ part, what, expires }: LifeEvent): boolean =>
      part.kind !== "subkey" ||
      what === "added" ||
      what === "revoked" ||
      (expires !== verdicts[0].expires && phaseOf(verdicts[0], time) === "live");
    events.push(...found.filter(isNotable));
    // A name whose later signature stood in can drop out for a while, and is not added twice.
    const kept = verdicts.map((verdict, i) => (verdict.why === "not-yet" ? (before.verdicts[i] ?? verdict) : verdict));
    before = { time, verdicts: kept };
  }
  return events;
}
