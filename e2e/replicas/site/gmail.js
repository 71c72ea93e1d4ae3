import { element, lineNodes } from "./text.js";
import { fromTemplate, loadMailbox, startInbox, watchDraft, watchRecipients } from "./webmail.js";

const { account, messages } = await loadMailbox();

// Real ids are too large for a Number.
const messageId = (index) => 1_850_000_000_000_000_001n + BigInt(index);

function withBreakPoints(text) {
  const nodes = [];
  let start = 0;
  for (const match of text.matchAll(/\S{30}(?=\S)/gu)) {
    const end = match.index + match[0].length;
    nodes.push(text.slice(start, end), element("wbr"));
    start = end;
  }
  return [...nodes, text.slice(start)];
}

function fillBody(body, text) {
  let parent = body;
  for (const line of text.split(/\r?\n/)) {
    if (!line.startsWith(">")) parent = body;
    else if (parent === body) parent = body.appendChild(element("div", { class: "gmail_quote" }));
    parent.append(...lineNodes(line, { run: withBreakPoints }), element("br"));
  }
}

function messageView(index) {
  const { from, subject, text } = messages[index];
  const view = fromTemplate("message");
  view.querySelector(".hP").textContent = subject;
  Object.assign(view.querySelector(".adn").dataset, {
    messageId: `#msg-f:${messageId(index)}`,
    legacyMessageId: messageId(index).toString(16),
  });
  view
    .querySelector(".gs")
    .prepend(element("span", { class: "gD", email: from.address, name: from.name }, [from.name]));
  view.querySelector(".g2").setAttribute("email", account);
  fillBody(view.querySelector(".a3s"), text);
  return view;
}

function show(index) {
  document.title = `${messages[index]?.subject ?? "Posteingang"} - ${account} - Gmail`;
  document.querySelector(".reading").replaceChildren(index < 0 ? "" : messageView(index));
}

function write() {
  const form = fromTemplate("compose");
  const chips = form.querySelector("[name=to] [role=listbox]");
  const field = form.querySelector("[name=to] input");
  watchRecipients(
    field,
    () => {
      const typed = field.value;
      field.value = "";
      return typed;
    },
    ({ name, address }) => {
      const label = name || address;
      chips.append(element("div", { role: "option", "data-hovercard-id": address, "data-name": label }, [label]));
    },
  );
  watchDraft(form, {
    recipients: () => [...chips.children].map((chip) => chip.dataset.hovercardId),
    subject: form.querySelector("[name=subjectbox]"),
    editor: form.querySelector(".Am.Al"),
    send: form.querySelector(".T-I-atl"),
  });
  document.querySelector(".dock").append(form);
  field.focus();
}

document.querySelector(".account").textContent = account;
startInbox(messages, { href: (index) => `#inbox/${messageId(index).toString(16)}`, show, write });
