import { messageId } from "./gmail-id.js";
import { element, fromTree, lineNodes } from "./text.js";
import {
  forPage,
  forReading,
  fromTemplate,
  mailbox,
  startInbox,
  watchDraft,
  watchFiles,
  watchRecipients,
} from "./webmail.js";

const CARD_DELAY = 100;

const { account, messages } = mailbox;
const dock = document.querySelector(".dock");

const messageUrl = (index, query) => `${location.origin}/mail/u/0/?ui=2&permmsgid=msg-f:${messageId(index)}&${query}`;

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

/** Drops all that follows the first `length` characters, where a line break counts as one. Tells whether it cut. */
function clip(body, length) {
  const walker = document.createTreeWalker(body);
  let left = length;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const size = node instanceof Text ? node.length : Number(node instanceof HTMLBRElement);
    if (size > left) {
      const rest = new Range();
      rest.selectNodeContents(body);
      rest.setStart(node, left);
      rest.deleteContents();
      return true;
    }
    left -= size;
  }
  return false;
}

function cards(index) {
  const list = messages[index].attachments.map((name, position) => {
    const href = messageUrl(index, `view=att&attid=0.${position + 1}&disp=inline`);
    const link = ["a", { href, target: "_blank" }, ["span", { class: "aV3" }, name]];
    return ["span", { class: "aZo card", download_url: `application/octet-stream:${name}:${href}` }, link];
  });
  return fromTree(["div", { class: "hq gt" }, ["div", { class: "aQH" }, ...list]]);
}

function messageView(index) {
  const { from, text, html, attachments, clipAt } = messages[index];
  const view = fromTemplate("message");
  Object.assign(view.querySelector(".adn").dataset, {
    messageId: `#msg-f:${messageId(index)}`,
    legacyMessageId: messageId(index).toString(16),
  });
  const content = view.querySelector(".gs");
  content.prepend(element("span", { class: "gD", email: from.address, name: from.name }, [from.name]));
  view.querySelector(".g2").setAttribute("email", account);

  const body = view.querySelector(".a3s");
  if (html) body.append(fromTree(html));
  else if (text) fillBody(body, text);
  if (clipAt !== undefined && clip(body, clipAt)) {
    const link = ["a", { href: messageUrl(index, "view=lg"), target: "_blank" }, "Ganze Nachricht anzeigen"];
    body.append(fromTree(["div", { class: "iX" }, "[Nachricht gekürzt] ", link]));
  }
  if (attachments?.length) setTimeout(() => content.append(forReading(cards(index))), CARD_DELAY);
  return view;
}

function view(current, shown) {
  const subject = element("h2", { class: "hP subject" }, [messages[current].subject]);
  return element("div", {}, [subject, ...shown.map(messageView)]);
}

function onRoute(current) {
  document.title = `${messages[current]?.subject ?? "Posteingang"} - ${account} - Gmail`;
}

function addChip(form, name, { name: label, address }) {
  const attributes = { role: "option", "data-hovercard-id": address, "data-name": label || address };
  form.querySelector(`[name=${name}] [role=listbox]`).append(element("div", attributes, [label || address]));
}

function createForm() {
  const form = fromTemplate("compose");
  for (const name of ["to", "cc", "bcc"]) {
    const field = form.querySelector(`[name=${name}] input`);
    const take = () => {
      const typed = field.value;
      field.value = "";
      return typed;
    };
    watchRecipients(field, take, (person) => addChip(form, name, person));
  }
  const chips = (name) =>
    [...form.querySelectorAll(`[name=${name}] [role=option]`)].map((chip) => chip.dataset.hovercardId);
  const folded = form.querySelector("[name=uet]");
  const addFile = watchDraft(form, {
    read: () => ({ to: chips("to"), cc: chips("cc"), bcc: chips("bcc") }),
    subject: form.querySelector("[name=subjectbox]"),
    editor: form.querySelector(".Am.Al"),
    send: form.querySelector(".T-I-atl"),
    unseen: () => (form.querySelector(".gmail_quote") ? "" : folded.value),
  });
  watchFiles(form.querySelector("[name=Filedata]"), addFile);
  return form;
}

function write() {
  const form = createForm();
  const field = form.querySelector("[name=to] input");
  dock.append(forPage(form));
  field.focus();
}

/** Recipients and quote are folded until they are clicked. The quote is sent all the same. */
function reply(index) {
  const { from, subject } = messages[index];
  const form = createForm();
  form.className = "";
  const summary = element("div", { class: "aoD hl field" }, [from.name]);
  summary.addEventListener("click", () => {
    addChip(form, "to", from);
    summary.remove();
  });
  form.querySelector("form").before(summary);
  form.querySelector("[name=subjectbox]").value = `Re: ${subject}`;
  const body = [...document.querySelectorAll(".a3s")].at(-1);
  const original = element("blockquote");
  if (messages[index].html) original.append(fromTree(messages[index].html));
  else fillBody(original, messages[index].text ?? "");
  const quote = element("div", { class: "gmail_quote" }, [`${from.name} schrieb:`, original]);
  const [folded, editor] = ["[name=uet]", ".Am.Al"].map((selector) => form.querySelector(selector));
  folded.value = `${from.name} schrieb:\n${messages[index].text ?? original.textContent}`;
  const dots = element("div", { class: "ajR", role: "button" }, ["…"]);
  dots.addEventListener("click", () => {
    editor.append(element("div", {}, [element("br")]), quote);
    if (!mailbox.keepsQuote) folded.value = "";
    dots.remove();
  });
  editor.parentElement.after(dots);
  body.closest(".h7").after(form);
}

document.querySelector(".account").textContent = account;
const popOut = () => open("?view=btop", "", "popup,width=700,height=800");
startInbox({ href: (index) => `#inbox/${messageId(index).toString(16)}`, view, onRoute, write, reply, popOut });
if (location.search.includes("view=btop")) {
  document.body.classList.add("xE", "xp");
  write();
}
