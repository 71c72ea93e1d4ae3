/**
 * What the worker's code needs of a browser, for Vitest. Use it as
 * `vi.mock("webextension-polyfill", () => import(".../test/support/worker.ts"))`.
 */
import "fake-indexeddb/auto";
import { vi } from "vitest";

const queues = new Map();
vi.stubGlobal("navigator", {
  locks: {
    request(name, task) {
      const result = (queues.get(name) ?? Promise.resolve()).then(task);
      queues.set(
        name,
        result.catch(() => {}),
      );
      return result;
    },
  },
});

function storageArea() {
  let items = {};
  return {
    get: async (names) =>
      structuredClone(
        Object.fromEntries(Object.entries(items).filter(([name]) => [names ?? name].flat().includes(name))),
      ),
    set: async (values) => void Object.assign(items, structuredClone(values)),
    remove: async (names) => void [names].flat().map((name) => delete items[name]),
    async clear() {
      items = {};
    },
  };
}

const event = () => ({ addListener: vi.fn(), removeListener: vi.fn() });

export default {
  runtime: {
    getManifest: () => ({ version: "1.0", content_scripts: [{ matches: [], js: [] }] }),
    sendMessage: vi.fn(async () => {}),
    getURL: (path) => `extension://sealwax/${path}`,
  },
  storage: { session: storageArea(), managed: storageArea(), onChanged: event() },
  alarms: { create: vi.fn(async () => {}), clear: vi.fn(async () => {}), get: vi.fn(async () => {}), onAlarm: event() },
  permissions: { contains: vi.fn(async () => true), onAdded: event() },
  tabs: { query: vi.fn(async () => []) },
  windows: { create: vi.fn(async () => ({})), update: vi.fn(async () => ({})) },
};
