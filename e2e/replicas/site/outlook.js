import { element, fromTree, lineNodes } from "./text.js";
import { forPage, fromTemplate, mailbox, startInbox, watchDraft, watchRecipients } from "./webmail.js";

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

function write() {
  const form = fromTemplate("compose");
  const field = form.querySelector("[id$=_TO] > [contenteditable]");
  const addresses = new WeakMap();
  const chips = () => [...field.children].filter((node) => addresses.has(node));
  watchRecipients(
    field,
    () => {
      const typed = [...field.childNodes].filter((node) => !addresses.has(node));
      for (const node of typed) node.remove();
      return typed.map((node) => node.textContent).join("");
    },
    ({ name, address }) => {
      const label = element("span", { class: "textContainer-1" }, [name || address]);
      const chip = element("span", { class: "_EType_RECIPIENT_ENTITY", contenteditable: "false" }, [label]);
      addresses.set(chip, address);
      field.append(forPage(chip));
      if (document.activeElement === field) getSelection().collapse(field, field.childNodes.length);
    },
  );
  watchDraft(form, {
    recipients: () => chips().map((chip) => addresses.get(chip)),
    subject: form.querySelector("input[type=text]"),
    editor: form.querySelector("[role=textbox]"),
    send: form.querySelector("[id$=__primaryActionButton]"),
  });
  pane.replaceChildren(forPage(form));
  field.focus();
}

Object.assign(document.getElementById("primaryMailboxRoot_x"), { title: account, textContent: account });
startInbox({ href: (index) => `/mail/inbox/id/AAQkAD${index}`, view, write });
