/** Runs in a page that has Gmail's structure. It times Sealwax from outside, by what any page can see. */
import { Certificate, decrypt, SecretKey } from "../../src/index.ts";

const fetched = async (path) => new Uint8Array(await (await fetch(path)).arrayBuffer());
const frame = () => new Promise(requestAnimationFrame);
/** Each mail's text needs more than this, and no notice that a mail did not open does. */
const OPENED_HEIGHT = 650;
const isOpened = ({ offsetHeight }) => offsetHeight > OPENED_HEIGHT;

export function clear() {
  document.body.replaceChildren();
}

/** From putting the mail into the page until the frame in which the reader has the height of the decrypted text. */
export async function show(id) {
  const markup = await (await fetch(`/markup/${id}`)).text();
  await frame();
  let [last, stall] = [performance.now(), 0];
  const pulse = setInterval(() => {
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
  }, 4);
  const start = performance.now();
  document.body.innerHTML = markup;
  await new Promise((resolve, reject) => {
    const observer = new ResizeObserver(() => {
      if (!isOpened(document.querySelector(".a3s")?.querySelector("iframe") ?? {})) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(document.body);
    setTimeout(reject, 60_000, new Error(`The mail "${id}" did not open`));
  });
  clearInterval(pulse);
  return { ms: performance.now() - start, stall };
}

const readers = () => [...document.querySelectorAll("iframe")];

async function until(isDone) {
  for (const end = performance.now() + 60_000; !isDone(); await frame())
    if (performance.now() > end) throw new Error("A reader did not change in a minute");
}

/** Scrolls to each mail in turn, and goes on as soon as it shows. */
export async function scrollThrough() {
  for (const body of document.querySelectorAll(".a3s")) {
    body.scrollIntoView();
    await until(() => isOpened(body.querySelector("iframe") ?? {}));
  }
}

export const countOpened = () => readers().filter(isOpened).length;

/** The times at which the last reader, and then every one, has stopped showing its text. */
export async function awaitLock() {
  await until(() => !isOpened(readers().at(-1)));
  const inView = Date.now();
  await until(() => countOpened() === 0);
  return { inView, all: Date.now() };
}

/** What the page takes to lay the same markup out, where Sealwax finds no mail in it. */
export async function layOutAlone(id) {
  const markup = (await (await fetch(`/markup/${id}`)).text()).replace(/a3s|aZo|PGP|asc/g, "any");
  await frame();
  const start = performance.now();
  document.body.innerHTML = markup;
  document.body.getBoundingClientRect();
  return performance.now() - start;
}

/** The engine's own time to decrypt and verify the same OpenPGP message, from memory. */
export async function decryptAlone(id) {
  const [message, file] = await Promise.all([fetched(`/message/${id}`), fetched("/keys")]);
  const passphrase = await (await fetch("/passphrase")).text();
  const keys = [await (await SecretKey.parseAll(file))[0].unlock(passphrase)];
  const signers = await Certificate.parseAll(await fetched("/signer"));
  const start = performance.now();
  const { signatures } = await decrypt(message, { keys, signers });
  const ms = performance.now() - start;
  if (signatures[0].status !== "valid") throw new Error("The signature does not hold");
  return ms;
}

/** What any program would wait for, before it could begin. */
export async function downloadAlone(id) {
  const start = performance.now();
  await (await fetch(`/source/${id}`)).blob();
  return performance.now() - start;
}
