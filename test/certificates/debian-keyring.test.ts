/** `sealwax inspect` against GnuPG, on the real certificates of Debian's debian-keyring package. */
import { afterAll, beforeAll, expect, test } from "vitest";
import { gnupg } from "../support/gnupg.ts";
import { SEALWAX, succeed } from "../support/process.ts";
import { fakedTime, readColons } from "./colons.ts";

const KEYRING = "/usr/share/keyrings/debian-keyring.gpg";
/** After every signature in the keyring, so that all revocations show. */
const LATE = "2036-01-01";
const gpg = gnupg();
const reports = new Map();

function inspect(date) {
  const args = [SEALWAX, "inspect", "--json", `--at=${date}T00:00:00Z`, KEYRING];
  if (!reports.has(date))
    reports.set(
      date,
      succeed(process.execPath, args).then(({ text }) => JSON.parse(text)),
    );
  return reports.get(date);
}

async function listing(time) {
  const keyring = ["--no-default-keyring", "--keyring", KEYRING, "--lock-never", "--trust-model", "always"];
  return readColons((await gpg.run([...keyring, ...fakedTime(time), "--with-colons", "--list-keys"])).text);
}

/** Each part by name. GnuPG gives the user IDs of a key that is not valid the status of that key, so those are left out. */
function partsOf(keys, isOurs) {
  const parts = keys.flatMap((key) => [
    [key.fingerprint, { ...key, kind: "key" }],
    ...key.subkeys.map((subkey) => [`${key.fingerprint} ${subkey.fingerprint}`, { ...subkey, kind: "subkey" }]),
    ...(isOurs || key.status === "valid" ? key.userIds : []).map((userId) => [
      `${key.fingerprint} ${userId.value}`,
      { ...userId, kind: "user ID" },
    ]),
  ]);
  return new Map(parts);
}

/** GnuPG's clock moves only its expiries, and it applies every signature whatever its date. That is all that may differ. */
const REASONS = {
  "made after the date": ({ kind, theirs, ours, time }) =>
    kind !== "user ID" && theirs.created > time && (ours.status === "invalid" || ours.revocation?.hard),
  "softly revoked after the date": ({ theirs, late, time }) =>
    theirs.status === "revoked" && late.revocation?.hard === false && new Date(/\d{4}-\S+Z/.exec(late.reason)) > time,
  "self-signed after the date": ({ kind, theirs, ours, time }) =>
    kind === "user ID" && theirs.status === "valid" && theirs.created > time && ours.status !== "expired",
};

beforeAll(() => inspect(LATE));
afterAll(() => gpg.close());

test.each(["2018-01-01", "2023-01-01", LATE])("on %s each difference from GnuPG has a reason", async (date) => {
  const time = new Date(date);
  const [listed, report, lateReport] = [await listing(time), await inspect(date), await inspect(LATE)];
  expect(listed.length).toBeGreaterThan(500);
  expect(report.map(({ fingerprint }) => fingerprint)).toEqual(listed.map(({ fingerprint }) => fingerprint));
  expect(report.flatMap(({ problems }) => problems)).toEqual([]);

  const [ourParts, lateParts] = [partsOf(report, true), partsOf(lateReport, true)];
  const [tally, unexplained] = [{}, []];
  for (const [name, theirs] of partsOf(listed, false)) {
    const facts = { kind: theirs.kind, theirs, ours: ourParts.get(name), late: lateParts.get(name), time };
    const agrees = theirs.status === facts.ours.status;
    const reason = agrees ? "agrees" : Object.keys(REASONS).find((one) => REASONS[one](facts));
    if (!reason) unexplained.push(`${name}: ${theirs.status} in GnuPG, and ${facts.ours.status} here`);
    tally[`${theirs.kind}: ${reason}`] = (tally[`${theirs.kind}: ${reason}`] ?? 0) + 1;
  }
  console.log(date, tally);
  expect(unexplained).toEqual([]);
});

test("every key and subkey has the expiry that GnuPG gives it", async () => {
  const ours = partsOf(await inspect(LATE), true);
  const keys = [...partsOf(await listing(new Date(LATE)), false)].filter(([, { kind }]) => kind !== "user ID");
  const differs = ([name, { expires }]) => Number(expires ?? 0) !== Number(new Date(ours.get(name).expires ?? 0));
  expect(keys.filter(differs).map(([name]) => name)).toEqual([]);
});
