/** The database as version 1 wrote it. The file never changes. */
import { readFileSync } from "node:fs";
import { openDB } from "idb";
import { expect, test, vi } from "vitest";
import { SecretKey } from "../../../src/index.ts";
import { changeKeyring } from "../../keyring/store.ts";
import { cacheUnlocked } from "../../vault/unlocked.ts";
import { search } from "./handlers.ts";
import { remember } from "./remember.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));

const { key, firstMail, stores } = JSON.parse(
  readFileSync(new URL("version-1/stored.json", import.meta.url), "utf8"),
  (_, value) => (value?.base64 ? new Uint8Array(Buffer.from(value.base64, "base64")) : value),
);
const caller = { signal: new AbortController().signal };
const find = async (query) => (await search["search.find"]({ query, offset: 0, limit: 9 }, caller)).hits;

test("an index of version 1 opens whole: its segment, and its loose, waiting and unsent mail", async () => {
  const db = await openDB("sealwax-search", 1, {
    upgrade(fresh) {
      for (const [name, records] of Object.entries(stores)) {
        const store = fresh.createObjectStore(name, { autoIncrement: name === "waiting" });
        if (name === "places") store.createIndex("segment", "segment");
        for (const [id, value] of records) store.put(value, id);
      }
    },
  });
  const [secret] = await SecretKey.parseAll(key);
  await changeKeyring(async () => ({ put: [secret] }));
  await cacheUnlocked([await secret.unlock("secret")]);
  await remember({ type: "sent", draft: "draft" });

  expect((await find("plan")).map(({ subject }) => subject)).toEqual(["Unsent", "Waiting", "Loose", "Orchard", "Mill"]);
  expect(await find('grusse "北京" from:ada')).toMatchObject([
    {
      subject: "Mill",
      date: Date.UTC(2024, 0, 1, 10),
      link: "https://mail.example/0",
      status: { encrypted: true, signatures: [{ state: "verified", address: "ada@example.org" }] },
    },
  ]);
  const files = [{ name: "mill.eml", data: Buffer.from(firstMail).toString("base64") }];
  expect(await search["search.add"]({ files }, caller)).toMatchObject({ added: 0, known: 1 });
  // A segment that failed to open would have been dissolved.
  expect(await db.getAllKeys("segments")).toEqual([stores.segments[0][0]]);
  db.close();
});
