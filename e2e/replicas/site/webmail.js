import { scrambleAttributes, scrambleClasses, scrambleRules } from "./scramble.js";
import { element } from "./text.js";

export const mailbox = await (await fetch("/api/mailbox")).json();

const reading = document.querySelector(".reading");

/** Every new node passes through here, or through `forReading`, before the page shows it. */
export function forPage(node) {
  if (mailbox.scramble) scrambleClasses(node);
  return node;
}

export function forReading(node) {
  if (mailbox.scramble) scrambleAttributes(node);
  return forPage(node);
}

export function fromTemplate(id) {
  return document.importNode(document.getElementById(id).content.firstElementChild, true);
}

/**
 * Fills the list and routes without reloading. `view` builds the reading view from the index of the message that the
 * URL names and the indexes of all those to show; `onRoute` gets the first of these, or -1.
 */
export function startInbox({ href, view, onRoute, write, answer, popOut }) {
  const { messages, thread, dark, scramble } = mailbox;
  const rows = messages.map(({ from, subject }, index) =>
    element("a", { href: href(index) }, [element("b", {}, [from.name]), element("span", {}, [subject])]),
  );

  const answers = document.querySelectorAll("nav > button[value]");

  function route() {
    const current = rows.findIndex((row) => row.href === location.href);
    onRoute?.(current);
    reading.replaceChildren(current < 0 ? "" : forReading(view(current, thread ? [...messages.keys()] : [current])));
    for (const button of answers) {
      button.onclick = () => answer(current, button.value);
      button.disabled = current < 0;
    }
    for (const row of rows) row.ariaCurrent = row === rows[current] ? "true" : null;
  }

  for (const row of rows) {
    row.addEventListener("click", (event) => {
      event.preventDefault();
      history.pushState(null, "", row.href);
      route();
    });
  }
  addEventListener("popstate", route);
  document.querySelector(".list").append(...rows);
  const button = document.querySelector("button.write");
  button.addEventListener("click", () => write());
  document.querySelector("button.pop-out").addEventListener("click", popOut);
  document.querySelector("button.drafts").addEventListener("click", async () => {
    write(await (await fetch("/api/kept")).json());
  });
  button.disabled = false;

  document.body.classList.toggle("dark", Boolean(dark));
  if (scramble) {
    scrambleRules(document.querySelector("link[rel=stylesheet]").sheet.cssRules);
    scrambleClasses(document.body);
    scrambleAttributes(reading);
  }
  route();
}

/** Hands each typed recipient to `addChip` on a separator or on leaving the field. `take` empties the typed text. */
export function watchRecipients(field, take, addChip) {
  function commit() {
    for (const entry of take().split(/[,;]/)) {
      const typed = entry.replace(/\s+/g, " ").trim();
      const [, name = "", address = typed] = typed.match(/^(.*?) ?<(.+)>$/) ?? [];
      if (address) addChip({ name, address });
    }
  }

  field.addEventListener("blur", commit);
  field.addEventListener("input", (event) => {
    if (/[,;]/.test(event.data ?? "")) commit();
  });
}
