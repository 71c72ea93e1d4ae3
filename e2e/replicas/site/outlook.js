import { downloadCard, moreActions } from "./download.js";
import { answerTo, watchDraft, watchFiles, withAttached } from "./draft.js";
import { element, fromTree, lineNodes } from "./text.js";
import { forPage, fromTemplate, mailbox, startInbox, watchRecipients } from "./webmail.js";

const { account, messages, thread } = mailbox;
const pane = document.getElementById("ReadingPaneContainerId");

const safeLink = (url) => `https://eur01.safelinks.protection.outlook.com/?url=${encodeURIComponent(url)}`;

function bodyNodes(text, plain) {
  const lines = text.split(/\r?\n/).map((line) => lineNodes(line, { href: safeLink }));
  if (!plain) return lines.map((nodes) => element("div", {}, nodes.length > 0 ? nodes : [element("br")]));
  const nodes = lines.flatMap((line) => [...line, element("br")]);
  return [element("div", { class: "PlainText" }, nodes)];
}

function messageView(index, position) {
  const { from, subject, text, html, attachments = [] } = messages[index];
  const view = fromTemplate("message");
  for (const node of view.querySelectorAll("[id]")) node.id = node.id.replace("1", position + 1);
  const heading = view.querySelector("[id$=_SUBJECT]");
  if (thread) heading.remove();
  else heading.textContent = subject;
  view.querySelector("[data-lpc-hover-target-id]").textContent = `${from.name} <${from.address}>`;
  view.querySelector("[id$=_TO]").append(account);
  if (mailbox.download) view.prepend(moreActions(index));
  const cards = view.querySelector("[id$=_ATTACHMENTS]");
  if (attachments.length > 0) cards.append(...attachments.map((name, i) => downloadCard(index, i, name)));
  else cards.remove();

  // The suffix differs from message to message, so that no adapter comes to rely on it.
  const content = element("div", { class: `rps_${(0x1f + index).toString(16)}` });
  if (html) content.append(fromTree(html));
  else if (text) content.append(...bodyNodes(text, index % 2 === 1));
  view.querySelector("[role=document]").append(content);
  return view;
}

function view(current, shown) {
  const views = shown.map(messageView);
  if (!thread) return element("div", { id: "ItemReadingPaneContainer" }, views);
  const subject = element("div", { id: "CONV_c1_SUBJECT", class: "subject" }, [messages[current].subject]);
  return element("div", { "data-app-section": "ConversationContainer" }, [subject, ...views]);
}

/** The file inputs are outside the forms. This window's, and Alt+S, serve the newest form that is still open. */
const drafts = new Map();
const newest = (where) =>
  drafts.get([...drafts.keys()].findLast((form) => form.isConnected && where(form.ownerDocument.defaultView)));
const FILES = "[data-testid=local-computer-filein]:not([accept])";
watchFiles(document.querySelector(FILES), (file) => newest((view) => view && !view.closed).addFile(file));

function watchKeys(view) {
  view.addEventListener("keydown", ({ altKey, code }) => {
    if (altKey && code === "KeyS") newest((one) => one === view)?.send();
  });
}
watchKeys(window);

function createForm(start, unseen) {
  const form = fromTemplate("compose");
  const addresses = new WeakMap();
  const [toField, ccField, bccField] = form.querySelectorAll("[role=group] > [contenteditable]");
  const chips = (field) => [...field.children].flatMap((node) => addresses.get(node) ?? []);
  function addChip(field, { name, address }) {
    const label = element("span", { class: "textContainer-1" }, [name || address]);
    const chip = element("span", { class: "_EType_RECIPIENT_ENTITY", contenteditable: "false" }, [
      label,
      element("i", {}, ["×"]),
    ]);
    addresses.set(chip, address);
    field.append(forPage(chip));
    if (field.ownerDocument.activeElement === field)
      field.ownerDocument.getSelection().collapse(field, field.childNodes.length);
  }
  for (const field of [toField, ccField, bccField]) {
    const take = () => {
      const typed = [...field.childNodes].filter((node) => !addresses.has(node));
      for (const node of typed) node.remove();
      return typed.map((node) => node.textContent).join("");
    };
    watchRecipients(field, take, (person) => addChip(field, person));
  }
  for (const [name, field] of Object.entries({ to: toField, cc: ccField, bcc: bccField }))
    for (const { address } of start?.[name] ?? []) addChip(field, { address });
  const list = form.querySelector("[role=listbox]");
  const draft = watchDraft(form, {
    id: start?.id ?? crypto.randomUUID(),
    read: () => ({ to: chips(toField), cc: chips(ccField), bcc: chips(bccField) }),
    subject: form.querySelector("input[type=text]"),
    editor: form.querySelector("[role=textbox]"),
    showFile: (name) => list.appendChild(element("div", { role: "option", "aria-label": `${name} Öffnen 2 KB` })),
    unseen,
  });
  form.querySelector("[id$=__primaryActionButton]").addEventListener("click", draft.send);
  if (start) draft.fill(start);
  if (mailbox.signature && !start?.id) {
    const block = ["div", { id: "Signature" }, ...mailbox.signature.map((line) => ["div", line])];
    form.querySelector("[role=textbox]").append(fromTree(block));
  }
  drafts.set(form, draft);
  return form;
}

/** Names stand for the recipients until their row gets the focus. */
function foldRecipients(form, people) {
  const fields = [...form.querySelectorAll("[role=group] > [contenteditable]")];
  const groups = fields.map((field) => field.parentElement);
  const names = element("span", { tabindex: "0" }, [people.map(({ name }) => name).join("; ")]);
  for (const field of fields) field.remove();
  groups[0].append(names);
  groups[0].addEventListener(
    "focusin",
    () => {
      for (const [index, group] of groups.entries()) group.append(fields[index]);
      names.remove();
    },
    { once: true },
  );
}

function write(kept) {
  const form = createForm(kept);
  const field = form.querySelector("[id$=_TO] > [contenteditable]");
  pane.replaceChildren(forPage(form));
  field.focus();
}

/**
 * A single mail leaves the page, and its quote reaches the editor a moment after that opens. A conversation stays, and
 * the quote is nowhere in the form until a button that has nothing to tell it by is clicked. It is sent all the same.
 */
function answer(index, kind) {
  if (kind === "attach") return write(withAttached(messages[index]));
  const { from, text = "", html } = messages[index];
  const start = answerTo(messages[index], kind);
  const head = element("div", { id: "divRplyFwdMsg" }, [`Von: ${from.name}`]);
  const original = element("div", {}, html ? [fromTree(html)] : bodyNodes(text, false));
  let folded = `Von: ${from.name}\n${text || original.textContent}`;
  const form = createForm(start, () => folded);
  const editor = form.querySelector("[role=textbox]");
  const dots = element("button", { type: "button", "aria-label": "Nachrichtenverlauf anzeigen" }, ["…"]);
  function unfold() {
    folded = "";
    editor.append(element("div", { id: "appendonsend" }), element("hr"), head, original);
    dots.remove();
  }
  if (kind !== "forward") foldRecipients(form, [...start.to, ...start.cc]);
  if (thread) {
    dots.addEventListener("click", unfold);
    editor.parentElement.after(dots);
    pane.append(form);
  } else {
    pane.replaceChildren(form);
    setTimeout(unfold, 250);
  }
}

/** A window at about:blank, whose document this one builds. */
function openWindow(...nodes) {
  const { document: inner } = open("", "", "popup,width=700,height=800");
  inner.head.append(element("link", { rel: "stylesheet", href: `${origin}/site/webmail.css` }));
  inner.body.style.display = "block";
  inner.body.append(...nodes);
  watchKeys(inner.defaultView);
}

function popOut() {
  const form = Object.assign(createForm(), { id: "" });
  form.dataset.appSection = "Form_Content";
  const files = document.querySelector(FILES).cloneNode();
  watchFiles(files, drafts.get(form).addFile);
  openWindow(form, files);
}

Object.assign(document.getElementById("primaryMailboxRoot_x"), { title: account, textContent: account });
startInbox({ href: (index) => `/mail/inbox/id/AAQkAD${index}`, view, write, answer, popOut });
document.querySelectorAll(".list > a").forEach((row, index) => {
  row.addEventListener("dblclick", () => openWindow(view(index, [index])));
});
