import { scrambleAttributes, scrambleClasses, scrambleRules } from "./scramble.js";
import { element, plainText } from "./text.js";

const AUTOSAVE_DELAY = 200;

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
export function startInbox({ href, view, onRoute, write, reply, popOut }) {
  const { messages, thread, dark, scramble } = mailbox;
  const rows = messages.map(({ from, subject }, index) =>
    element("a", { href: href(index) }, [element("b", {}, [from.name]), element("span", {}, [subject])]),
  );

  const answer = document.querySelector("button.reply");

  function route() {
    const current = rows.findIndex((row) => row.href === location.href);
    onRoute?.(current);
    reading.replaceChildren(current < 0 ? "" : forReading(view(current, thread ? [...messages.keys()] : [current])));
    answer.onclick = () => reply(current);
    answer.disabled = current < 0;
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

/** Takes the files from a file input, as a site does that uploads them at once. */
export function watchFiles(input, onFile) {
  input.addEventListener("change", async () => {
    const files = [...input.files];
    input.value = "";
    for (const file of files) onFile({ name: file.name, data: new Uint8Array(await file.arrayBuffer()).toBase64() });
  });
}

/**
 * Saves the draft shortly after each input, and on Send or Ctrl+Enter posts the mail and closes the form. `read` gives
 * its envelope, and `unseen` the text that goes along without being in the editor. Returns the function that adds a file.
 */
export function watchDraft(form, { read, subject, editor, send, unseen = () => "" }) {
  const files = [];
  let timer;

  function post(path) {
    const text = [plainText(editor, mailbox), unseen()].filter(Boolean).join("\n");
    // The markup goes along so that text hidden in an attribute shows up as a leak too.
    const mail = { ...read(), subject: subject.value, text, files, html: editor.innerHTML };
    fetch(path, { method: "POST", body: JSON.stringify(mail) });
  }

  function sendNow() {
    post("/api/send");
    form.remove();
  }

  form.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => form.isConnected && post("/api/draft"), AUTOSAVE_DELAY);
  });
  send.addEventListener("click", sendNow);
  form.addEventListener("keydown", ({ key, ctrlKey }) => key === "Enter" && ctrlKey && sendNow());
  return (file) => {
    files.push(file);
    editor.parentElement.after(forPage(element("span", { class: "card upload" }, [file.name])));
  };
}
