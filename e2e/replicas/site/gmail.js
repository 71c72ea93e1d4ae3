import { answerTo, watchDraft, watchFiles, withAttached } from "./draft.js";
import { messageId, permanentId } from "./gmail-id.js";
import { element, fromTree, lineNodes } from "./text.js";
import { forPage, forReading, fromTemplate, mailbox, startInbox, watchRecipients } from "./webmail.js";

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
  const { justSent } = messages[index];
  const { dataset } = view.querySelector(".adn");
  dataset.messageId = `#${permanentId(index, justSent)}`;
  if (justSent !== "no-legacy-id") dataset.legacyMessageId = messageId(justSent ? 0 : index).toString(16);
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

/** Gmail's buttons act when the mouse comes up after going down on them, or on a key, and never on `click`. */
function onPress(button, act) {
  let isDown = false;
  button.addEventListener("mousedown", () => {
    isDown = true;
  });
  button.addEventListener("mouseup", () => {
    if (isDown) act();
    isDown = false;
  });
  button.addEventListener("keydown", ({ key, ctrlKey }) => /^(Enter| )$/.test(key) && !ctrlKey && act());
}

function createForm(start) {
  const form = fromTemplate("compose");
  const id = start?.id ?? `#msg-a:r${crypto.getRandomValues(new Uint32Array(1))}`;
  // A new draft has no id until it is saved.
  const setId = () => Object.assign(form.querySelector("[name=draft]"), { value: id });
  if (start?.id) setId();
  else form.addEventListener("input", () => setTimeout(setId, 200));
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
  const editor = form.querySelector(".Am.Al");
  const footer = form.querySelector(".IZ");
  const draft = watchDraft(form, {
    id,
    read: () => ({ to: chips("to"), cc: chips("cc"), bcc: chips("bcc") }),
    subject: form.querySelector("[name=subjectbox]"),
    editor,
    showFile: () => footer.parentElement.insertBefore(element("div", { class: "dL" }), footer),
    unseen: () => (form.querySelector(".gmail_quote") ? "" : folded.value),
  });
  onPress(form.querySelector(".T-I-atl"), draft.send);
  watchFiles(form.querySelector("[name=Filedata]"), draft.addFile);
  if (start) draft.fill(start);
  return form;
}

function signatureNodes() {
  if (!mailbox.signature) return [];
  const block = ["div", { class: "gmail_signature" }, ...mailbox.signature.map((line) => ["div", line])];
  return [["div", ["br"]], ["span", { class: "gmail_signature_prefix" }, "-- "], ["br"], block].map(fromTree);
}

function addChips(form, people) {
  for (const name of ["to", "cc", "bcc"]) for (const person of people?.[name] ?? []) addChip(form, name, person);
}

function write(kept) {
  const form = createForm(kept);
  addChips(form, kept);
  if (!kept?.id) form.querySelector(".Am.Al").append(...signatureNodes());
  const field = form.querySelector("[name=to] input");
  dock.append(forPage(form));
  field.focus();
}

/** A reply's recipients and quote are folded until they are pressed. The quote is sent all the same. */
function answer(index, kind) {
  if (kind === "attach") return write(withAttached(messages[index], messageUrl(index, "view=att&attid=0&disp=safe")));
  const { from } = messages[index];
  const start = answerTo(messages[index], kind);
  const form = createForm(start);
  form.className = "";
  const summary = element("div", { class: "aoD hl field" }, [from.name]);
  onPress(summary, () => {
    addChips(form, start);
    summary.remove();
  });
  if (kind !== "forward") form.querySelector("form").before(summary);
  const body = [...document.querySelectorAll(".a3s")].at(-1);
  const original = element("blockquote");
  if (messages[index].html) original.append(fromTree(messages[index].html));
  else fillBody(original, messages[index].text ?? "");
  const quote = element("div", { class: "gmail_quote" }, [`${from.name} schrieb:`, original]);
  const [folded, editor] = ["[name=uet]", ".Am.Al"].map((selector) => form.querySelector(selector));
  folded.value = `${from.name} schrieb:\n${messages[index].text ?? original.textContent}`;
  const dots = element("div", { class: "ajR", role: "button" }, ["…"]);
  function unfold() {
    editor.append(element("div", {}, [element("br")]), quote, ...signatureNodes());
    if (!mailbox.keepsQuote) folded.value = "";
    dots.remove();
  }
  onPress(dots, unfold);
  editor.parentElement.after(dots);
  if (kind === "forward") unfold();
  body.closest(".h7").after(form);
}

document.querySelector(".account").textContent = account;
const openWindow = (hash = "") => open(`popout${hash}`, "", "popup,width=700,height=800");
const href = (index) => `#inbox/${messageId(index).toString(16)}`;
startInbox({ href, view, onRoute, write, answer, popOut: () => openWindow() });
for (const row of document.querySelectorAll(".list > a")) row.addEventListener("dblclick", () => openWindow(row.hash));
if (location.pathname.endsWith("/popout")) {
  document.body.classList.add("xE", ...(location.hash ? ["aAU", "Su"] : ["xp"]));
  if (!location.hash) write();
}
