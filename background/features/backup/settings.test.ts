import "../../../test/support/quick-s2k.ts";
import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, expect, test, vi } from "vitest";
import browser from "webextension-polyfill";
import { decrypt } from "../../../src/openpgp/message/decrypt.ts";
import { emptyKeyring, ownKey } from "../../../test/support/keyring.ts";
import { request, restore } from "../../../test/support/requests.ts";
import { allSettings, defineSetting } from "../../platform/settings.ts";
import { restoreSnapshot } from "./restore.ts";
import { TREATMENTS } from "./settings.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));

const [A, B] = ["A", "B"].map((digit) => digit.repeat(40));
const [SITE, OTHER] = ["https://mail.example", "https://other.example"];
const LOCAL = ["derivedKeys", "passkeys"];
const passphrase = "secret";

/** Each setting as a backup holds it, and as another profile has it. */
const SAMPLES = {
  sites: [[SITE], [OTHER]],
  introducers: [[{ domain: "a.example", fingerprint: A }], [{ domain: "b.example", fingerprint: B }]],
  revocationSaved: [[A], [B]],
  firstSteps: [["practice"], ["hidden"]],
  gnupgLinks: [{ [A]: [A] }, { [B]: [B] }],
  keyHolders: [{ [`${A} ${B}`]: 1 }, { [`${B} ${A}`]: 2 }],
  refreshProgress: [
    { started: 1, after: A },
    { started: 2, after: B },
  ],
  habits: [{ [SITE]: "private" }, { [SITE]: "sign" }],
  keyRules: [{ "@a.example": [{ fingerprint: A, label: "A" }] }, { "@a.example": [{ fingerprint: B, label: "B" }] }],
  keyChoices: [{ "a@a.example": { use: A, among: [A, B] } }, { "a@a.example": { use: B, among: [A, B] } }],
  mark: [
    { hue: 1, letters: "AAA" },
    { hue: 2, letters: "BBB" },
  ],
  lockMinutes: [5, 15],
  locksWithScreen: [true, false],
  sendsKey: [false, true],
  hidesNames: [true, false],
  discovery: [
    { lookUp: true, refresh: true },
    { lookUp: false, refresh: false },
  ],
  searchAllowed: [true, false],
  pageApi: [[SITE], []],
};

const samples = (side, ...treatments) =>
  Object.fromEntries(
    Object.entries(SAMPLES)
      .filter(([name]) => treatments.length === 0 || treatments.includes(TREATMENTS[name]))
      .map(([name, values]) => [name, values[side]]),
  );

async function profileWith(settings) {
  await emptyKeyring();
  const { fingerprint } = await ownKey();
  for (const [name, value] of Object.entries({ ...settings, defaultKey: fingerprint }))
    await defineSetting(name, undefined).change(() => value);
  return fingerprint;
}

const saved = { text: "", defaultKey: "" };
beforeAll(async () => {
  Object.assign(browser.storage, { local: { set: vi.fn(), remove: vi.fn() } });
  browser.permissions.contains.mockResolvedValue(false);
  saved.defaultKey = await profileWith(samples(0));
  for (const name of LOCAL) await defineSetting(name, undefined).change(() => []);
  saved.text = (await request("backup.make", { passphrase })).text;
});

test("every setting that the worker defines has a treatment, and is in the backup unless it is local", async () => {
  const root = new URL("../../", import.meta.url);
  const sources = readdirSync(root, { recursive: true })
    .filter((path) => /(?<!\.test)\.ts$/.test(path) && !/^(features.backup|platform.settings\.ts)/.test(path))
    .map((path) => readFileSync(new URL(path, root), "utf8"));
  const uses = sources.flatMap((source) => [...source.matchAll(/\bdefineSetting(?:<.*?>)?\(\s*"?([^",]*)/gs)]);
  const defined = uses.map(([, name]) => name).sort();
  expect(Object.keys(TREATMENTS).sort()).toEqual(defined);
  const plain = String(Buffer.from((await decrypt(saved.text, { passwords: [passphrase] })).data));
  expect(Object.keys(JSON.parse(plain.split("\n\n")[0]).settings).sort()).toEqual(
    defined.filter((name) => !LOCAL.includes(name)),
  );
});

test("a new profile takes all but the consents, is offered those, and is told that it now looks up keys", async () => {
  await emptyKeyring();
  const outcome = await restore(saved.text, passphrase);
  expect(outcome).toMatchObject({ consents: ["lookUp", "refresh"], withheld: { search: true, pageApi: [SITE] } });
  expect(outcome.offered).toEqual({});
  expect(await allSettings()).toEqual({
    ...samples(0, "added", "choices", "preference"),
    defaultKey: saved.defaultKey,
    backedUp: expect.arrayContaining([saved.defaultKey]),
  });
});

test("a profile in use gains the lists, keeps each choice that differs, and takes those only when asked", async () => {
  const defaultKey = await profileWith(samples(1));
  const { offered, consents, withheld } = await restore(saved.text, passphrase);
  expect([consents, withheld]).toEqual([[], { search: true, pageApi: [SITE] }]);
  const merged = await allSettings();
  expect(merged).toMatchObject({ ...samples(1, "choices", "preference", "consent"), defaultKey });
  for (const [name, value] of Object.entries(samples(0, "added")))
    expect(Object.values(merged[name]), name).toEqual(
      expect.arrayContaining(Object.values(name === "refreshProgress" ? SAMPLES[name][1] : value)),
    );

  await request("backup.adoptPreferences", offered);
  expect(await allSettings()).toMatchObject({
    ...samples(0, "choices", "preference"),
    ...samples(1, "consent"),
    defaultKey: saved.defaultKey,
  });
});

test("a backup cannot set what is local", async () => {
  await emptyKeyring();
  await restoreSnapshot({ keys: [], settings: { passkeys: [{ name: "A stranger's" }] } }, passphrase);
  expect(await allSettings()).not.toHaveProperty("passkeys");
});

test("someone who declined to have mail remembered is not asked again", async () => {
  await profileWith({ searchAllowed: false });
  const { text } = await request("backup.make", { passphrase });
  await emptyKeyring();
  expect(await restore(text, passphrase)).toMatchObject({ withheld: { search: false } });
  expect(await allSettings()).toMatchObject({ searchAllowed: false });
});
