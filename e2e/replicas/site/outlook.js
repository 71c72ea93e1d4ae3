import { element, lineNodes } from "./text.js";
import { fromTemplate, loadMailbox, startInbox, watchDraft, watchRecipients } from "./webmail.js";

const { account, messages } = await loadMailbox();
const pane = document.getElementById("ReadingPaneContainerId");

const safeLink = (url) => `https://eur01.safelinks.protection.outlook.com/?url=${encodeURIComponent(url)}`;

function bodyNodes(text, plain) {
  const lines = text.split(/\r?\n/).map((line) => lineNodes(line, { href: safeLink }));
  if (!plain) return lines.map((nodes) => element("div", {}, nodes.length > 0 ? nodes : [element("br")]));
  const nodes = lines.flatMap((line) => [...line, element("br")]);
  return [element("div", { class: "PlainText" }, nodes)];
}

function messageView(index) {
  const { from, subject, text } = messages[index];
  const view = fromTemplate("message");
  view.querySelector("[id$=_SUBJECT]").textContent = subject;
  view.querySelector("[data-lpc-hover-target-id]").textContent = `${from.name} <${from.address}>`;
  view.querySelector("[id$=_TO]").append(account);
  // The suffix differs from message to message, so that no adapter comes to rely on it.
  const content = element("div", { class: `rps_${(0x1f + index).toString(16)}` }, bodyNodes(text, index % 2 === 1));
  view.querySelector("[role=document]").append(content);
  return view;
}

function write() {
  const form = fromTemplate("compose");
  const field = form.querySelector("[id$=_TO] > [contenteditable]");
  const addresses = new WeakMap();
  const chips = () => [...field.querySelectorAll("._EType_RECIPIENT_ENTITY")];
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
      field.append(chip);
      if (document.activeElement === field) getSelection().collapse(field, field.childNodes.length);
    },
  );
  watchDraft(form, {
    recipients: () => chips().map((chip) => addresses.get(chip)),
    subject: form.querySelector("input[type=text]"),
    editor: form.querySelector("[role=textbox]"),
    send: form.querySelector("[id$=__primaryActionButton]"),
  });
  pane.replaceChildren(form);
  field.focus();
}

Object.assign(document.getElementById("primaryMailboxRoot_x"), { title: account, textContent: account });
startInbox(messages, {
  href: (index) => `/mail/inbox/id/AAQkAD${index}`,
  show: (index) => pane.replaceChildren(index < 0 ? "" : messageView(index)),
  write,
});
