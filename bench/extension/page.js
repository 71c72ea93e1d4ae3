/** Runs in a page that has Gmail's structure. It times Sealwax from outside, by what any page can see. */
import { Certificate, decrypt, SecretKey } from "../../src/index.ts";

const fetched = async (path) => new Uint8Array(await (await fetch(path)).arrayBuffer());
const frame = () => new Promise(requestAnimationFrame);
/** Each mail's text needs more than this, and no notice that a mail did not open does. */
const OPENED_HEIGHT = 650;
const showsText = (body) => body.querySelector("iframe")?.offsetHeight > OPENED_HEIGHT;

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
  await until(() => showsText(document.body.firstElementChild), `The mail "${id}" did not open`);
  clearInterval(pulse);
  return { ms: performance.now() - start, stall };
}

/** Waits for the page's height to change, since asking again and again would cost processor time. */
function until(isDone, what) {
  return new Promise((resolve, reject) => {
    const observer = new ResizeObserver(() => {
      if (!isDone()) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(document.body);
    setTimeout(reject, 60_000, new Error(`${what} within a minute`));
  });
}

/** Scrolls to each mail in turn, and goes on as soon as it shows. */
export async function scrollThrough() {
  for (const body of document.querySelectorAll(".a3s")) {
    body.scrollIntoView();
    await until(() => showsText(body), "A mail did not open");
  }
}

export const countOpened = () => [...document.querySelectorAll(".a3s")].filter(showsText).length;

/** The time at which the last mail has the height of the notice that the key is locked. */
export async function awaitLock() {
  const last = [...document.querySelectorAll(".a3s")].at(-1);
  await until(() => !showsText(last), "The mail did not lock");
  return Date.now();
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
