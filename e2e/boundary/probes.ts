/** Ways of looking into each part of the extension from the inside. */

/** Runs in an extension context: sends a request as the protocol does, and gives the answer. */
export function request([name, input]) {
  const port = chrome.runtime.connect({ name });
  return new Promise((resolve) => {
    port.onMessage.addListener((text) => resolve(JSON.parse(text)));
    port.postMessage(JSON.stringify({ input }));
    port.postMessage("");
  });
}

/** Evaluates in the content script's world of a page. */
export async function inContentScript(page, expression) {
  const session = await page.context().newCDPSession(page);
  const worlds = [];
  session.on("Runtime.executionContextCreated", ({ context }) => worlds.push(context));
  await session.send("Runtime.enable");
  const contextId = worlds.find(({ name }) => name === "Sealwax").id;
  return (await session.send("Runtime.evaluate", { expression, contextId, awaitPromise: true, returnByValue: true }))
    .result.value;
}

/** Runs in any part. From then on, `tapped` holds all that reaches or leaves it by a port, a channel or a broadcast. */
export function wiretap() {
  if (!globalThis.chrome?.runtime?.id) return;
  globalThis.tapped = [];
  const note = (data) => void tapped.push(typeof data === "string" ? data : JSON.stringify(data));
  const tap = (port) => {
    const { postMessage } = port;
    port.onMessage.addListener(note);
    port.postMessage = (data) => {
      note(data);
      postMessage.call(port, data);
    };
    return port;
  };
  const { connect, onConnect, onMessage } = chrome.runtime;
  chrome.runtime.connect = (...args) => tap(connect(...args));
  // A listener in an extension page would itself draw every request there.
  if (location.protocol !== "chrome-extension:") onConnect.addListener(tap);
  onMessage.addListener(note);
  for (const { prototype } of [MessagePort, BroadcastChannel]) {
    const { set } = Object.getOwnPropertyDescriptor(prototype, "onmessage");
    Object.defineProperty(prototype, "onmessage", {
      set(listener) {
        this.addEventListener("message", ({ data }) => note(data));
        set.call(this, listener);
      },
    });
  }
}

export const frameAt = (page, name, index = 0) =>
  page.frames().filter((frame) => frame.url().includes(`${name}.html`))[index];

/** Runs in an extension page: all that the extension has in any storage area, with bytes in hex. */
export async function allStorage() {
  const done = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  const stored = [
    await chrome.storage.session.get(),
    await chrome.storage.local.get(),
    await chrome.storage.sync.get(),
  ];
  stored.push(
    { ...localStorage },
    { ...sessionStorage },
    await caches.keys(),
    await Array.fromAsync((await navigator.storage.getDirectory()).keys()),
  );
  for (const { name } of await indexedDB.databases()) {
    const database = await done(indexedDB.open(name));
    for (const store of database.objectStoreNames)
      stored.push(await done(database.transaction(store).objectStore(store).getAll()));
    database.close();
  }
  return JSON.stringify(stored, (_, value) => (value instanceof Uint8Array ? value.toHex() : value));
}

/** How bytes or text could stand in a message: as they are, in hex, or at any offset in base64. */
export function spellings(secret) {
  const bytes = Buffer.from(secret);
  const base64 = [0, 1, 2].map((skip) => bytes.subarray(skip).toString("base64").slice(0, -4));
  return [
    ...(typeof secret === "string" ? [secret] : []),
    bytes.toString("hex"),
    bytes.toString("hex").toUpperCase(),
    ...base64,
  ];
}
