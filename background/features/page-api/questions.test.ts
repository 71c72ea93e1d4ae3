import "../../../test/support/quick-s2k.ts";
import { afterEach, expect, test, vi } from "vitest";
import { BEN, makeKey } from "../../../test/certificates/make.ts";
import { emptyKeyring, know } from "../../../test/support/keyring.ts";
import { pageApiSites } from "../../sites/page-api.ts";
import { lock } from "../../vault/unlocked.ts";
import { restoreSnapshot } from "../backup/restore.ts";
import { pageApi } from "./handlers.ts";
import { changesBy, hasOwnKey, knownKeys } from "./questions.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));
afterEach(() => vi.useRealTimers());

const SITE = "https://mail.example";
const people = (count, from = 0) => Array.from({ length: count }, (_, i) => `person${from + i}@example.org`);

test("a site may ask about 500 different addresses in an hour, and about those again", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  await knownKeys(SITE, people(400));
  await expect(knownKeys(SITE, people(101, 400))).rejects.toMatchObject({ code: "limit" });
  expect(await knownKeys(SITE, people(500))).toHaveLength(500);
  await lock();
  await expect(hasOwnKey(SITE, "one-more@example.org")).rejects.toMatchObject({ code: "limit" });
  expect(await hasOwnKey("https://other.example", "one-more@example.org")).toBe(false);
  vi.setSystemTime(Date.now() + 3_600_000);
  expect(await hasOwnKey(SITE, "one-more@example.org")).toBe(false);
});

test("asking what a key would change imports nothing", async () => {
  await emptyKeyring();
  const [site, armor] = ["https://keys.example", (await makeKey({ userIds: [BEN] })).certificate.armor()];
  expect(await changesBy(site, armor)).toEqual(["new"]);
  expect(await knownKeys(site, ["ben@example.org"])).toEqual([[]]);
  await know(armor);
  expect(await changesBy(site, armor)).toEqual([]);
});

test("a site that only a restored backup names is not offered the API, and gets no answer", async () => {
  await restoreSnapshot({ keys: [], settings: { pageApi: [SITE] } }, "");
  expect(await pageApiSites.get()).toEqual([]);
  const caller = { context: "content", origin: SITE };
  for (const name of ["start", "keysFor", "hasOwnKey", "ownPublicKey", "planImport", "openSettings"])
    await expect(pageApi[`pageApi.${name}`]({}, caller), name).rejects.toMatchObject({ code: "forbidden" });
});
