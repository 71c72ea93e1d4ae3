import { beforeEach, expect, test, vi } from "vitest";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { Autosave } from "./autosave.ts";

vi.mock("webextension-polyfill", () => ({ default: {} }));
vi.mock("../../../src/protocol/requests/worker.ts", () => ({ ask: vi.fn() }));
vi.useFakeTimers();
beforeEach(() => void ask.mockReset().mockResolvedValue([]));

const saving = (id, text, files = []) => ({ draft: { id, text, files } });
const written = () => ask.mock.calls.map(([, { draft }]) => draft);
async function settled(...saves) {
  await vi.runAllTimersAsync();
  return Promise.all(saves);
}

test("the last change to a draft is saved even if another draft follows at once", async () => {
  const autosave = new Autosave(() => {});
  const saves = ["a1", "a2", "a3", "b1"].map((text) => autosave.save(saving(text[0], text)));
  expect(await settled(...saves)).toEqual([true, true, true, true]);
  expect(written().map(({ text }) => text)).toEqual(["a1", "a3", "b1"]);
});

test("a failure is told to whoever waits, and a file travels until it is stored", async () => {
  const report = vi.fn();
  const autosave = new Autosave(report);
  const withFile = saving("a", "text", [{ id: "1", data: "AAAA" }]);
  ask.mockRejectedValueOnce(new ExtensionError("not-saved"));
  expect(await settled(autosave.save(withFile))).toEqual([false]);
  expect(report).toHaveBeenLastCalledWith(expect.objectContaining({ code: "not-saved" }));
  ask.mockRejectedValueOnce(new ExtensionError("interrupted"));
  expect(await settled(autosave.save(withFile), autosave.save(withFile))).toEqual([true, true]);
  expect(written().map(({ files }) => files[0].data)).toEqual(["AAAA", "AAAA", "AAAA", undefined]);
});

test("a file that the store has lost travels again", async () => {
  const autosave = new Autosave(() => {});
  const withFile = saving("a", "text", [{ id: "1", data: "AAAA" }]);
  await settled(autosave.save(withFile));
  ask.mockResolvedValueOnce(["1"]);
  expect(await settled(autosave.save(withFile))).toEqual([true]);
  expect(written().map(({ files }) => files[0].data)).toEqual(["AAAA", undefined, "AAAA"]);
});
