import { element, fromTree, lineNodes } from "./text.js";
import { forPage, fromTemplate, mailbox, startInbox, watchDraft, watchFiles, watchRecipients } from "./webmail.js";

const { account, messages, thread } = mailbox;
const pane = document.getElementById("ReadingPaneContainerId");

const safeLink = (url) => `https://eur01.safelinks.protection.outlook.com/?url=${encodeURIComponent(url)}`;

function bodyNodes(text, plain) {
  const lines = text.split(/\r?\n/).map((line) => lineNodes(line, { href: safeLink }));
  if (!plain) return lines.map((nodes) => element("div", {}, nodes.length > 0 ? nodes : [element("br")]));
  const nodes = lines.flatMap((line) => [...line, element("br")]);
  return [element("div", { class: "PlainText" }, nodes)];
}

const card = (name) => element("div", { role: "option", class: "card", "aria-label": `${name} Öffnen 2 KB` }, [name]);

function messageView(index, position) {
  const { from, subject, text, html, attachments = [] } = messages[index];
  const view = fromTemplate("message");
  for (const node of view.querySelectorAll("[id]")) node.id = node.id.replace("1", position + 1);
  const heading = view.querySelector("[id$=_SUBJECT]");
  if (thread) heading.remove();
  else heading.textContent = subject;
  view.querySelector("[data-lpc-hover-target-id]").textContent = `${from.name} <${from.address}>`;
  view.querySelector("[id$=_TO]").append(account);
  const cards = view.querySelector("[id$=_ATTACHMENTS]");
  if (attachments.length > 0) cards.append(...attachments.map(card));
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

/** The file inputs are outside the forms, and serve the newest one. */
let addFile;
const FILES = "[data-testid=local-computer-filein]:not([accept])";
watchFiles(document.querySelector(FILES), (file) => addFile(file));

function createForm(to) {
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
  if (to) addChip(toField, { address: to });
  addFile = watchDraft(form, {
    read: () => ({ to: chips(toField), cc: chips(ccField), bcc: chips(bccField) }),
    subject: form.querySelector("input[type=text]"),
    editor: form.querySelector("[role=textbox]"),
    send: form.querySelector("[id$=__primaryActionButton]"),
  });
  return form;
}

function write() {
  const form = createForm();
  const field = form.querySelector("[id$=_TO] > [contenteditable]");
  pane.replaceChildren(forPage(form));
  field.focus();
}

/** The mail leaves the page, and its quote reaches the editor a moment after that opens. */
function reply(index) {
  const { from, text, html } = messages[index];
  const form = createForm(from.address);
  pane.replaceChildren(form);
  const head = element("div", { id: "divRplyFwdMsg" }, [`Von: ${from.name}`]);
  const original = element("div", {}, html ? [fromTree(html)] : bodyNodes(text, false));
  setTimeout(
    () =>
      form
        .querySelector("[role=textbox]")
        .append(element("div", { id: "appendonsend" }), element("hr"), head, original),
    250,
  );
}

/** A window at about:blank, whose document this one builds. */
function openWindow(...nodes) {
  const { document: inner } = open("", "", "popup,width=700,height=800");
  inner.head.append(element("link", { rel: "stylesheet", href: `${origin}/site/webmail.css` }));
  inner.body.style.display = "block";
  inner.body.append(...nodes);
}

function popOut() {
  const form = Object.assign(createForm(), { id: "" });
  form.dataset.appSection = "Form_Content";
  const files = document.querySelector(FILES).cloneNode();
  watchFiles(files, addFile);
  openWindow(form, files);
}

Object.assign(document.getElementById("primaryMailboxRoot_x"), { title: account, textContent: account });
startInbox({ href: (index) => `/mail/inbox/id/AAQkAD${index}`, view, write, reply, popOut });
document.querySelectorAll(".list > a").forEach((row, index) => {
  row.addEventListener("dblclick", () => openWindow(view(index, [index])));
});
