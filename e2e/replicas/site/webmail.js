import { element, plainText } from "./text.js";

const AUTOSAVE_DELAY = 200;

export async function loadMailbox() {
  return (await fetch("/api/mailbox")).json();
}

export function fromTemplate(id) {
  return document.importNode(document.getElementById(id).content.firstElementChild, true);
}

/** Fills the list and routes without reloading. `show` gets the index of the message that the URL names, or -1. */
export function startInbox(messages, { href, show, write }) {
  const rows = messages.map(({ from, subject }, index) =>
    element("a", { href: href(index) }, [element("b", {}, [from.name]), element("span", {}, [subject])]),
  );

  function route() {
    const current = rows.findIndex((row) => row.href === location.href);
    show(current);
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
  route();

  const button = document.querySelector("button.write");
  button.addEventListener("click", write);
  button.disabled = false;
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

/** Saves the draft shortly after each input, and on Send posts the mail and closes the form. */
export function watchDraft(form, { recipients, subject, editor, send }) {
  let timer;

  function post(path) {
    // The markup goes along so that text hidden in an attribute shows up as a leak too.
    const mail = { to: recipients(), subject: subject.value, text: plainText(editor), html: editor.innerHTML };
    fetch(path, { method: "POST", body: JSON.stringify(mail) });
  }

  form.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => form.isConnected && post("/api/draft"), AUTOSAVE_DELAY);
  });
  send.addEventListener("click", () => {
    post("/api/send");
    form.remove();
  });
}
