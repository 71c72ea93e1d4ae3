/** The mails, made by OpenPGP.js, and a server on loopback that plays Gmail with them. */
import { randomBytes } from "node:crypto";
import * as openpgp from "openpgp";
import { bundle, load } from "./bundle.js";

const HOST = "mail.google.com";
const PASSPHRASE = "a passphrase for the benchmark";
export const TEXT = "A line of an ordinary mail, about as long as most of them are.\n".repeat(30);

export function markup(id, text, attachment) {
  const listed = attachment ? `<div class="aZo"><span class="aV3">${attachment}</span></div>` : "";
  const body = `<div class="a3s">${text.replaceAll("\n", "<br>")}</div>`;
  return `<div class="adn" data-legacy-message-id="${id}"><span class="gD" email="bob@example.org"></span>${body}${listed}</div>`;
}

export async function singleMails(encrypt, { encryptedPart, filePart, mail, multipart, textPart }) {
  const content = randomBytes(25e6);
  const ordinary = await encrypt(TEXT);
  const mime = await encrypt(multipart("mixed", [textPart(TEXT), filePart("large.bin", content)]));
  const file = await encrypt(content, "binary");
  // The small files after the large one give the reader its height.
  const attached = [textPart("Hi"), filePart("large.bin.pgp", file), ...Array(5).fill(filePart("a.txt.pgp", ordinary))];
  return {
    ordinary: { markup: markup("ordinary", ordinary), source: mail(textPart(ordinary)) },
    mime: { markup: markup("mime", "", "encrypted.asc"), source: mail(encryptedPart(mime)), message: mime },
    file: { markup: markup("file", "Hi", "large.bin.pgp"), source: mail(multipart("mixed", attached)), message: file },
  };
}

/** `makeMails` gives each mail's markup and source by its id. */
export async function serveMails(makeMails) {
  const generate = (name) => openpgp.generateKey({ userIDs: { email: `${name}@example.org` }, format: "object" });
  const [alice, bob] = await Promise.all(["alice", "bob"].map(generate));
  const secret = (await openpgp.encryptKey({ privateKey: alice.privateKey, passphrase: PASSPHRASE })).armor();
  const answers = new Map([
    ["/", "<!doctype html><title>Mail</title><body>"],
    ["/page.js", await bundle("bench/extension/page.js")],
    ["/keys", secret],
    ["/passphrase", PASSPHRASE],
    ["/signer", bob.publicKey.armor()],
  ]);
  const encrypt = async (data, format = "armored") => {
    const message = await openpgp.createMessage({ binary: Buffer.from(data) });
    return openpgp.encrypt({ message, format, encryptionKeys: alice.publicKey, signingKeys: bob.privateKey });
  };
  for (const [id, parts] of Object.entries(await makeMails(encrypt, await load("test/support/mime.ts"))))
    for (const [name, content] of Object.entries(parts)) answers.set(`/${name}/${id}`, Buffer.from(content));

  const hosts = await (await load("e2e/replicas/loopback.ts")).startLoopbackHosts([HOST]);
  hosts.handle(HOST, ({ url }, response) => {
    const id = new URL(url, `https://${HOST}`).searchParams.get("th");
    const type = url === "/" ? "text/html" : url === "/page.js" ? "text/javascript" : "application/octet-stream";
    response.writeHead(200, { "content-type": type, "cache-control": "no-store" });
    response.end(answers.get(id ? `/source/${id}` : url));
  });
  const keys = secret + bob.publicKey.armor();
  return { ...hosts, url: `https://${HOST}/`, keys, passphrase: PASSPHRASE };
}
