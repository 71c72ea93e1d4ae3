/** What Sealwax adds to a change in a page without armor: the same changes, in the same run, with and without it. */
import { cpus } from "node:os";
import { launch } from "../scripts/lib/browser.js";

const [ROUNDS, CHANGES] = [7, 200];
const row = (i) =>
  `<tr role="row"><td><span>Sender ${i}</span></td><td><b>Subject ${i}</b> A few words of it</td></tr>`;
const rows = (count) => Array.from({ length: count }, (_, i) => row(i)).join("");
const INBOX = `<!doctype html><table><tbody>${rows(2000)}</tbody></table><p id="note">.</p><div contenteditable>.</div>`;

/** Runs in the page. A task between two changes lets observers and their timers run. */
async function millisecondsPerChange([kind, count, markup]) {
  const table = document.querySelector("table");
  const spare = table.appendChild(document.createElement("tbody"));
  const { port1, port2 } = new MessageChannel();
  const start = performance.now();
  for (let i = 0; i < count; i++) {
    if (kind === "typing") document.querySelector("[contenteditable]").firstChild.appendData("a");
    else spare.innerHTML = markup;
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
  }
  spare.remove();
  return (performance.now() - start) / count;
}

const CASES = {
  "A typed character": ["typing", CHANGES],
  "A new row": ["rows", CHANGES, rows(1)],
  "A list of 50 rows": ["rows", CHANGES, rows(50)],
};

const context = await launch("");
try {
  // Hidden, so that the browser's own layout does not drown the difference.
  await context.route("https://**", (route) =>
    route.fulfill({ contentType: "text/html", body: `<html hidden>${INBOX}` }),
  );
  const pages = [];
  for (const url of ["https://mail.google.com/mail/u/0/", "https://not-enabled.example/"]) {
    pages.push(await context.newPage());
    await pages.at(-1).goto(url);
  }
  console.log(`Chromium ${context.browser().version()}, ${cpus()[0].model}; ms for each change, median of ${ROUNDS}`);
  const table = {};
  for (const [name, input] of Object.entries(CASES)) {
    const times = pages.map(() => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, page] of pages.entries()) times[index].push(await page.evaluate(millisecondsPerChange, input));
    }
    const [active, absent] = times.map((list) => list.sort((a, b) => a - b)[ROUNDS >> 1]);
    const round = (time) => Number(time.toFixed(3));
    table[name] = { "With Sealwax": round(active), Without: round(absent), Added: round(active - absent) };
  }
  console.table(table);
} finally {
  await context.close();
}
