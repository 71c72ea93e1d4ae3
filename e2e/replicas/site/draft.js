/** What both sites do with a compose window: they upload its files, save it, and send it. */
import { element, plainText } from "./text.js";
import { forPage, mailbox } from "./webmail.js";

const AUTOSAVE_DELAY = 200;
const UPLOAD_DELAY = 150;

/** Takes the files from a file input, as a site does that uploads them at once. */
export function watchFiles(input, onFile) {
  input.addEventListener("change", async () => {
    const files = [...input.files];
    input.value = "";
    await new Promise((resume) => setTimeout(resume, UPLOAD_DELAY));
    for (const file of files) onFile({ name: file.name, data: new Uint8Array(await file.arrayBuffer()).toBase64() });
  });
}

/**
 * Saves the draft shortly after each change, and when its window is closed. `read` gives its envelope, `unseen` the
 * text that goes along without being in the editor, and `showFile` puts up an empty card for a name.
 */
export function watchDraft(form, { id, read, subject, editor, showFile, unseen = () => "" }) {
  const files = new Set();
  let timer;

  function post(path) {
    const text = [plainText(editor, mailbox), unseen()].filter(Boolean).join("\n");
    // The markup goes along so that text hidden in an attribute shows up as a leak too.
    const mail = { id, ...read(), subject: subject.value, text, files: [...files], html: editor.innerHTML };
    fetch(path, { method: "POST", body: JSON.stringify(mail) });
  }

  function leave(path) {
    post(path);
    form.remove();
  }

  function save() {
    clearTimeout(timer);
    timer = setTimeout(() => form.isConnected && post("/api/draft"), AUTOSAVE_DELAY);
  }

  function addFile(file) {
    const card = showFile(file.name);
    const remove = element("button", { type: "button", class: "remove vq", "aria-label": "Entfernen" });
    remove.addEventListener("click", () => {
      files.delete(file);
      card.remove();
      save();
    });
    card.classList.add("card", "upload");
    card.append(
      element(file.href ? "a" : "span", file.href ? { class: "dO", href: file.href } : {}, [file.name]),
      remove,
    );
    forPage(card);
    files.add(file);
    save();
  }

  const send = () => leave("/api/send");
  form.addEventListener("input", save);
  form.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && send());
  form.querySelector(".close").addEventListener("click", () => leave("/api/draft"));

  return {
    send,
    addFile,
    /** Fills the window from a kept draft, or from what `answerTo` gives. */
    fill({ subject: title, text, files: attached }) {
      subject.value = title;
      const lines = text?.split("\n").map((line) => element("div", {}, [line || element("br")]));
      if (lines) editor.replaceChildren(...lines);
      attached.forEach(addFile);
    },
  };
}

/** A new mail with another as its attachment, which `href` downloads. */
export function withAttached({ subject }, href) {
  return { subject: `Fwd: ${subject}`, files: [{ name: `${subject}.eml`, data: btoa("Forwarded as it is"), href }] };
}

/** The recipients, subject and files that a "reply", a "reply-all" or a "forward" starts with. */
export function answerTo({ from, cc = [], subject, attachments = [] }, kind) {
  if (kind !== "forward") return { to: [from], cc: kind === "reply" ? [] : cc, subject: `Re: ${subject}`, files: [] };
  const files = attachments.map((name) => ({ name, data: btoa("Forwarded as it is") }));
  return { to: [], cc: [], subject: `Fwd: ${subject}`, files };
}
