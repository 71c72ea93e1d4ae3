/** Each of these runs in a page, by itself. */

/** One request to the worker, as src/protocol/channel.ts makes it. */
export function timedRequest([name, input]) {
  const start = performance.now();
  const port = chrome.runtime.connect({ name });
  let answer = "";
  port.postMessage(JSON.stringify({ input }));
  port.postMessage("");
  return new Promise((resolve, reject) => {
    port.onMessage.addListener((piece) => {
      answer += piece;
      if (piece) return;
      const { output, problem } = JSON.parse(answer);
      port.disconnect();
      if (problem) reject(new Error(answer));
      else resolve({ output, ms: performance.now() - start });
    });
  });
}

export async function peerReads(size) {
  const binaryKeys = new Uint8Array(await (await fetch("/keys")).arrayBuffer());
  const keys = await openpgp.readKeys({ binaryKeys });
  // In batches, as Sealwax does, so that both keep the browser's cryptography busy.
  for (let i = 0; i < keys.length; i += 64)
    await Promise.all(keys.slice(i, i + 64).map((key) => key.getEncryptionKey()));
  if (keys.length !== size) throw new Error(`OpenPGP.js read ${keys.length} keys`);
}

/** Counted from the start of the navigation. */
export async function timeToFirstRow() {
  while (!document.querySelector(".contact")) await new Promise(requestAnimationFrame);
  return performance.now();
}

/** From the input event until the new rows are laid out. */
export async function searchTimes(queries) {
  const field = document.querySelector("input[type=search]");
  field.scrollIntoView();
  const times = [];
  for (const query of queries) {
    await new Promise(requestAnimationFrame);
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => setTimeout(resolve, 20));
    const start = performance.now();
    field.value = query;
    field.dispatchEvent(new InputEvent("input", { bubbles: true }));
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
    document.body.getBoundingClientRect();
    const row = document.querySelector(".contact").textContent;
    times.push(performance.now() - start);
    if (query.includes("@") && !row.includes(query)) throw new Error(`The search for ${query} shows ${row}`);
  }
  return times;
}

/** At 7,200 pixels a second, which is a hard flick. */
export async function frameTimes(count) {
  const times = [];
  let last = await new Promise(requestAnimationFrame);
  while (times.length < count) {
    scrollBy(0, 120);
    const now = await new Promise(requestAnimationFrame);
    if (!document.elementFromPoint(innerWidth / 2, innerHeight / 2).closest(".long-list > li"))
      throw new Error("The list has a gap");
    times.push(now - last);
    last = now;
  }
  return times;
}
