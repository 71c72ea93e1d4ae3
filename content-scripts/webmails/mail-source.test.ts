import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { fetchSource as fetchInWorker } from "../../background/mail/fetch-source.ts";
import { fetchSource, handOver } from "./mail-source.ts";

vi.mock("webextension-polyfill", async () => {
  const { default: browser } = await import("../../test/support/worker.ts");
  const onHeadersReceived = { addListener() {}, removeListener() {} };
  return {
    default: { ...browser, runtime: { ...browser.runtime, getPlatformInfo() {} }, webRequest: { onHeadersReceived } },
  };
});

const [ORIGIN, URL] = ["https://mail.example", "https://mail.example/?source"];
const LINES = ["From: a@example.org\r\n", "To: b@example.org\r\n", ...Array(20).fill("\r\n")];

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Sends a line every ten seconds. After `count` lines it goes silent, unless that was all of them. */
const trickle =
  (count) =>
  async (_, { signal }) =>
    new Response(
      new ReadableStream({
        start(stream) {
          signal.throwIfAborted();
          signal.addEventListener("abort", () => stream.error(signal.reason));
          for (const [i, line] of LINES.slice(0, count).entries())
            setTimeout(() => stream.enqueue(new TextEncoder().encode(line)), 10_000 * (i + 1));
          if (count === LINES.length) setTimeout(() => stream.close(), 10_000 * count);
        },
      }),
    );
const breaksAfter = (time) => () => new Promise((_, reject) => setTimeout(reject, time, new TypeError("Failed")));

/** The page's attempt and then the worker's, as they stand after `time`. */
async function outcomeAfter(time, inPage, inWorker = vi.fn()) {
  vi.stubGlobal("fetch", vi.fn().mockImplementationOnce(inPage).mockImplementationOnce(inWorker));
  let outcome = "waiting";
  fetchSource(URL, true)
    .then(async (source) => fetchInWorker(await handOver(source), ORIGIN))
    .then(
      (bytes) => new TextDecoder().decode(bytes),
      ({ code }) => code,
    )
    .then((result) => {
      outcome = result;
    });
  await vi.advanceTimersByTimeAsync(time);
  // Blobs are read outside the faked clock, which this moves by no more than a second.
  await vi.waitFor(() => expect(outcome).not.toBe("waiting"));
  return outcome;
}

test("a slow source that keeps delivering is not cut off, in the page or in the worker", async () => {
  expect(await outcomeAfter(221_000, trickle(LINES.length))).toBe(LINES.join(""));
  expect(await outcomeAfter(221_000, breaksAfter(0), trickle(LINES.length))).toBe(LINES.join(""));
});

test("silence ends in an error within 20 seconds, counting the page's attempt and the worker's together", async () => {
  expect(await outcomeAfter(19_000, trickle(0), trickle(0))).toBe("no-source");
  expect(await outcomeAfter(19_000, breaksAfter(14_000), trickle(0))).toBe("no-source");
  expect(await outcomeAfter(30_000 + 19_000, trickle(3), trickle(0))).toBe("no-source");
});
