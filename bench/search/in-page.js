/** Runs in the manager. */
import { call } from "../../src/protocol/rpc/channel.ts";

const ask = (name, input) => call(chrome.runtime.connect({ name }), input);

export async function timed(name, input) {
  const start = performance.now();
  const output = await ask(name, input);
  return { ms: performance.now() - start, total: output?.total };
}

const pause = () => new Promise((resume) => setTimeout(resume, 50));

export async function until(selector) {
  while (!document.querySelector(selector)) await pause();
}

export function showMail() {
  location.hash = "#mail";
  return until(".pickers");
}

/** Waits until the page has added its files, and gives the longest that another request took meanwhile. */
export async function adding() {
  await until(".adding");
  const start = performance.now();
  let longest = 0;
  while (document.querySelector(".adding")) {
    longest = Math.max(longest, (await timed("overview")).ms);
    await pause();
  }
  return { ms: performance.now() - start, longest };
}

export const diskUse = async () => (await navigator.storage.estimate()).usage;
