/** The practice inbox: a tiny webmail on loopback, which Sealwax knows nothing about. */
import { once } from "node:events";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { text as readText } from "node:stream/consumers";
import { ADDRESS, createState, reply } from "./correspondent.js";

const STYLE = readFileSync(new URL("inbox.css", import.meta.url), "utf8");
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'";

const escaped = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function page(inbox, current, content) {
  const rows = inbox.map(
    ({ subject }, i) =>
      `<a href="/mail/${i}"${i === current ? " aria-current" : ""}><b>Postbot</b>${escaped(subject)}</a>`,
  );
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Practice inbox</title><style>${STYLE}</style>
<header>Practice inbox <a href="/write">Write</a></header><nav>${rows.reverse().join("")}</nav><main>${content}</main>`;
}

const FORM = `<h1>New message</h1><form method="post" action="/send">
<label>To <input name="to" value="${ADDRESS}" readonly></label>
<textarea name="text" aria-label="Message" required autofocus></textarea><button>Send</button></form>`;

/** The mailbox is kept in `file`. `port` is a wish: another is taken if it is in use. */
export async function startInbox(file, port = 0) {
  const state = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : await createState();
  const save = () => {
    writeFileSync(`${file}.new`, JSON.stringify(state), { mode: 0o600 });
    renameSync(`${file}.new`, file);
  };
  save();

  async function answer(request, response) {
    const { host, origin = `http://${host}` } = request.headers;
    // Other sites can reach a loopback port too, by a form or by a name that they point at it.
    if (host !== `127.0.0.1:${server.address().port}` || origin !== `http://${host}`)
      return response.writeHead(403).end();
    if (request.method === "POST" && request.url === "/send") {
      state.inbox.push(await reply(state, new URLSearchParams(await readText(request)).get("text") ?? ""));
      save();
    }
    const index = Number(/^\/mail\/(\d+)$/.exec(request.url)?.[1]);
    const mail = state.inbox[index];
    if (!mail && request.url !== "/write")
      return response.writeHead(303, { location: `/mail/${state.inbox.length - 1}` }).end();
    const content = mail
      ? `<h1>${escaped(mail.subject)}</h1><p>From Postbot &lt;${ADDRESS}&gt;</p><div><pre>${escaped(mail.text)}</pre></div>`
      : FORM;
    response
      .writeHead(200, { "content-type": "text/html", "content-security-policy": POLICY })
      .end(page(state.inbox, index, content));
  }

  const server = createServer((request, response) =>
    answer(request, response).catch((error) => response.writeHead(500).end(error.message)),
  );
  const listen = (wanted) => once(server.listen(wanted, "127.0.0.1"), "listening");
  await listen(port).catch(() => listen(0));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    state,
    stop: () => server.close().closeAllConnections(),
  };
}
