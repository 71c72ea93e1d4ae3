import "../../../test/support/quick-s2k.ts";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { BEN, makeKey } from "../../../test/certificates/make.ts";
import { emptyKeyring, know, ownKey } from "../../../test/support/keyring.ts";
import { askContentScript } from "../../platform/tabs.ts";
import { writing } from "./handlers.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));
vi.mock("../../platform/tabs.ts", () => ({ askContentScript: vi.fn(), addressOfTab: vi.fn() }));

const NOW = Date.now();
const desk = { seat: { secret: "one" }, state: { origin: "https://mail.example", subject: "" } };
const letter = { text: "Hello", subject: "", files: [] };
const setClock = (now) => vi.useFakeTimers({ toFake: ["Date"], now });
const sealing = (signer, action, addressees = []) =>
  writing["composer.seal"]({ action, draft: "d", letter, addressees, signer, handedOver: [], envelope: {} }, { desk });

beforeEach(async () => {
  setClock(NOW);
  askContentScript.mockClear();
  await emptyKeyring();
});
afterEach(() => vi.useRealTimers());

test("signing names the clock when that is a minute behind the key, in the composer and in the popup", async () => {
  const { fingerprint } = await ownKey({ time: new Date(NOW + 60_000) });
  await expect(sealing(fingerprint, "sign")).rejects.toMatchObject({ code: "clock-behind" });
  const input = { tabId: 1, review: { prepared: "Hello" }, signer: fingerprint };
  await expect(writing["draft.seal"](input)).rejects.toMatchObject({ code: "clock-behind" });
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
  expect(await writing["draft.recipients"]({ addresses: [address, "cem@example.org"] })).toMatchObject([
    { isAhead: true },
    { isAhead: false },
  ]);
  await expect(
    sealing(fingerprint, "encrypt", [{ field: "to", address, fingerprint: ben.fingerprint }]),
  ).rejects.toMatchObject({
    code: "clock-behind",
  });
});
