import { element } from "./text.js";
import { forPage, mailbox } from "./webmail.js";

/** As a site does that keeps its own reference from the start. */
const { fetch } = window;
const TOKEN = { "x-token": "only the page has this" };

const addressOf = (path) => `${mailbox.filesAt ?? origin}/files/${path}`;

function saveBlob(blob, name) {
  const link = element("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  URL.revokeObjectURL(link.href);
}

function preview(name, size) {
  document.querySelector("header").textContent = `Vorschau: ${name}, ${size} B`;
}

/** How the live site downloads is not known, so this has every way that a site can. */
const WAYS = {
  link: (url) => element("a", { href: url }).click(),
  "download-link": (url, name) => element("a", { href: url, download: name }).click(),
  "bare-download-link": (url) => element("a", { href: url, download: "" }).click(),
  // A web worker's request passes no `fetch` of the page.
  async blob(url, name) {
    const frame = document.body.appendChild(element("iframe", { hidden: "", sandbox: "allow-same-origin" }));
    const blob = await (await frame.contentWindow.fetch(`${url}?guarded`, { headers: TOKEN })).blob();
    saveBlob(new Blob([await blob.arrayBuffer()]), name);
    frame.remove();
  },
  address: (url) => location.assign(url),
  frame: (url) => document.body.append(element("iframe", { hidden: "", src: url })),
  window: (url) => open(url),
  async fetch(url, name) {
    preview(name, (await (await fetch(`${url}?guarded`, { headers: TOKEN })).blob()).size);
  },
  async "fetch-and-save"(url, name) {
    saveBlob(await (await fetch(`${url}?guarded`, { headers: TOKEN })).blob(), name);
  },
  xhr(url, name) {
    const request = new XMLHttpRequest();
    request.open("GET", `${url}?guarded`);
    request.setRequestHeader("x-token", TOKEN["x-token"]);
    request.responseType = "arraybuffer";
    request.onload = () => preview(name, request.response.byteLength);
    request.send();
  },
};

const download = (path, name) => mailbox.download && WAYS[mailbox.download](addressOf(path), name);

export function downloadCard(index, position, name) {
  const label = `${name} Öffnen 2 KB`;
  const card = element("div", { role: "option", class: "card", tabindex: "0", "aria-label": label }, [name]);
  card.addEventListener("click", () => download(`${index}/${position}`, name));
  card.addEventListener("keydown", ({ key }) => key === "Enter" && download(`${index}/${position}`, name));
  return card;
}

/** The menu is outside the mail, and closes when it is used. */
export function moreActions(index) {
  const button = element("button", { type: "button", title: "Weitere Aktionen", style: "float:right" }, ["⋯"]);
  button.addEventListener("click", () => {
    const item = element("button", { type: "button", role: "menuitem" }, ["Als EML herunterladen"]);
    const menu = element("div", { role: "menu", style: "position:fixed;top:90px;right:24px" }, [item]);
    item.addEventListener("click", () => {
      menu.remove();
      download(`${index}/eml`, `${mailbox.messages[index].subject}.eml`);
    });
    button.ownerDocument.body.append(forPage(menu));
  });
  return button;
}
