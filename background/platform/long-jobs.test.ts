import { afterEach, expect, test, vi } from "vitest";
import { allRecords, atomicallyAtLength } from "./database.ts";
import { giveWay, goFirst } from "./long-jobs.ts";
import { defineSetting } from "./settings.ts";
import "../../test/support/worker.ts";

afterEach(() => void vi.useRealTimers());

test("a long job waits for the popup's request, but not for one that waits for the job", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  const order = [];
  let answer: () => void;
  goFirst(
    new Promise((resolve) => {
      answer = resolve;
    }),
  );
  const job = giveWay().then(() => order.push("job"));
  for (let i = 0; i < 5; i++) await new Promise(setImmediate);
  order.push("answer");
  answer();
  await job;
  expect(order).toEqual(["answer", "job"]);

  goFirst(new Promise(() => {}));
  await Promise.all([giveWay(), vi.advanceTimersByTimeAsync(500)]);
});

test("during a long write a setting has its earlier value at once, and afterwards all pages are there", async () => {
  const setting = defineSetting("some", "none");
  await setting.change(() => "earlier");
  const fingerprints = Array.from({ length: 200 }, (_, i) => String(1000 + i));
  await atomicallyAtLength(async (transaction) => {
    await setting.staged(() => "later")(transaction);
    expect(await setting.get()).toBe("earlier");
    for (const fingerprint of fingerprints)
      await transaction.objectStore("keys").put({ fingerprint, bytes: new Uint8Array(30_000) });
  });
  expect(await setting.get()).toBe("later");
  expect((await allRecords()).map(({ fingerprint }) => fingerprint)).toEqual(fingerprints);
});
