import { expect, test, vi } from "vitest";
import { managedPolicy, onPolicyChanged } from "./managed-policy.ts";

const managed = vi.hoisted(() => ({ get: vi.fn(), onChanged: { addListener: vi.fn() } }));
vi.mock("webextension-polyfill", () => ({ default: { storage: { managed } } }));

test("a browser that is slow to hand over its policy holds nothing up, and is followed when it does", async () => {
  vi.useFakeTimers();
  const answer = new Promise((resolve) => setTimeout(resolve, 30_000, { sites: ["mail.example.org"] }));
  managed.get.mockReturnValue(answer);
  const listener = vi.fn();
  onPolicyChanged(listener);

  const [early] = await Promise.all([managedPolicy(), vi.advanceTimersByTimeAsync(1000)]);
  expect([early.sites, (await managedPolicy()).sites]).toEqual([[], []]);
  expect(listener).not.toHaveBeenCalled();

  await vi.advanceTimersByTimeAsync(29_000);
  expect(listener).toHaveBeenCalledOnce();
  expect((await managedPolicy()).sites).toEqual(["https://mail.example.org"]);
});
