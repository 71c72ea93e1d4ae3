import "../../../test/support/quick-s2k.ts";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { BEN, makeKey } from "../../../test/certificates/make.ts";
import { emptyKeyring, know, ownKey } from "../../../test/support/keyring.ts";
import { askContentScript } from "../../platform/tabs.ts";
import { compose } from "./handlers.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));
vi.mock("../../platform/tabs.ts", () => ({ askContentScript: vi.fn(), addressOfTab: vi.fn() }));

const NOW = Date.now();
const signal = new AbortController().signal;
const state = { origin: "https://mail.example", format: "inline", subject: "" };
const caller = { context: "composer", ref: { secret: "one" }, state, signal, cancel: signal };
const draft = { id: "d", version: 1, text: "Hello", subject: "", files: [] };
const setClock = (now) => vi.useFakeTimers({ toFake: ["Date"], now });
const protect = (signer, action, recipients = []) =>
  compose["composer.protect"]({ action, draft, recipients, signer, handedOver: [], headers: {} }, caller);

beforeEach(async () => {
  setClock(NOW);
  askContentScript.mockClear();
  await emptyKeyring();
});
afterEach(() => vi.useRealTimers());

test("signing names the clock when that is a minute behind the key, in the composer and in the popup", async () => {
  const { fingerprint } = await ownKey({ time: new Date(NOW + 60_000) });
  await expect(protect(fingerprint, "sign")).rejects.toMatchObject({ code: "clock-behind" });
  const input = { tabId: 1, review: { prepared: "Hello" }, signer: fingerprint };
  await expect(compose["draft.protect"](input)).rejects.toMatchObject({ code: "clock-behind" });
  expect(askContentScript).not.toHaveBeenCalled();
});

test("a recipient's key from tomorrow names the clock", async () => {
  const time = new Date(NOW + 86_400_000);
  setClock(time);
  const ben = await makeKey({ userIds: [BEN], time });
  await know(ben.certificate.armor());
  setClock(NOW);
  const { fingerprint } = await ownKey();
  const address = "ben@example.org";
  expect(await compose["draft.recipients"]({ addresses: [address, "cem@example.org"] })).toMatchObject([
    { isAhead: true },
    { isAhead: false },
  ]);
  await expect(
    protect(fingerprint, "encrypt", [{ field: "to", address, fingerprint: ben.fingerprint }]),
  ).rejects.toMatchObject({
    code: "clock-behind",
  });
});
