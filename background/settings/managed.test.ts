import { expect, test, vi } from "vitest";
import { onPresetsChanged, presets } from "./managed.ts";

const managed = vi.hoisted(() => ({ get: vi.fn(), onChanged: { addListener: vi.fn() } }));
vi.mock("webextension-polyfill", () => ({ default: { storage: { managed } } }));

test("a browser that is slow to hand over its policy holds nothing up, and is followed when it does", async () => {
  vi.useFakeTimers();
  const answer = new Promise((resolve) => setTimeout(resolve, 30_000, { sites: ["mail.example.org"] }));
  managed.get.mockReturnValue(answer);
  const listener = vi.fn();
  onPresetsChanged(listener);

  const [early] = await Promise.all([presets(), vi.advanceTimersByTimeAsync(1000)]);
  expect([early.sites, (await presets()).sites]).toEqual([[], []]);
  expect(listener).not.toHaveBeenCalled();

  await vi.advanceTimersByTimeAsync(29_000);
  expect(listener).toHaveBeenCalledOnce();
  expect((await presets()).sites).toEqual(["https://mail.example.org"]);
});
