import fc from "fast-check";
import { expect, test } from "vitest";
import { makeKey } from "../../test/certificates/make.ts";
import {
  encryptedPart,
  entity,
  exchangePart,
  filePart,
  mail,
  multipart,
  signedPart,
  textPart,
} from "../../test/support/mime.ts";
import { winmail } from "../../test/support/tnef.ts";
import { decrypt, encrypt, sign } from "../index.ts";
import { openMail } from "./open.ts";

const [own, other] = await Promise.all([makeKey(), makeKey()]);
const signers = [own.certificate];
const keys = { signers, decrypt: (message) => decrypt(message, { keys: [own], signers }) };
const seal = (text, key = own) => encrypt(text, { to: [key.certificate], armor: true });

/** Each puts a word into a leaf. */
const LEAVES = {
  text: textPart,
  html: (word) => textPart(`<p>${word}</p>`, "text/html"),
  untyped: (word) => `\r\n${word}`,
  calendar: (word) => textPart(word, "text/calendar"),
  named: (word) => filePart("a.bin", word),
  namedAsPayload: (word) => filePart("encrypted.asc", word),
  attachedText: (word) => entity(["Content-Type: text/plain", "Content-Disposition: attachment"], word),
  attachedHtml: (word) => filePart("page.html", word, "text/html"),
  picture: (word) => entity(["Content-Type: image/jpg", "Content-ID: < a >"], word),
  brokenType: (word) => entity("Content-Type: ;;", word),
  version: (word) => entity("Content-Type: application/pgp-encrypted", word),
  signature: (word) => entity("Content-Type: application/pgp-signature", word),
  keys: (word) => entity("Content-Type: application/pgp-keys", word),
  noBoundary: (word) => entity("Content-Type: multipart/mixed", word),
  unusedBoundary: (word) => entity("Content-Type: multipart/related; boundary=x", word),
  winmail: (word) => filePart("winmail.dat", winmail({ files: [["a.txt", word]] })),
  inline: async (word) => textPart(await seal(word)),
  inlineInHtml: async (word) => textPart(`<pre>${await seal(word)}</pre>`, "text/html"),
  besideInline: async (word) => textPart(`${await seal("Other")}\n${word}`),
  encryptedFile: async (word) => filePart("a.txt.asc", await seal(word)),
};
const LAYERS = {
  signed: async (part) => signedPart(part, await sign(part, { signWith: [own], mode: "detached", armor: true })),
  encrypted: async (part) => encryptedPart(await seal(part)),
  exchange: async (part) => exchangePart(await seal(part)),
  inlineMime: async (part) => textPart(await seal(part)),
  forwarded: (part) => entity("Content-Type: message/rfc822", mail(part)),
};
const SUBTYPES = ["mixed", "alternative", "alternative", "related", "digest", "report", "signed", "encrypted", "x-odd"];

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    fc.record({ leaf: fc.constantFrom(...Object.keys(LEAVES)) }),
    {
      weight: 3,
      arbitrary: fc.record({
        subtype: fc.constantFrom(...SUBTYPES),
        children: fc.array(tie("tree"), { minLength: 1, maxLength: 3 }),
      }),
    },
    fc.record({ layer: fc.constantFrom(...Object.keys(LAYERS), "undecryptable"), child: tie("tree") }),
  ),
}));

/** Adds to `wanted` the word of each leaf, or for leaves under a key that we lack, the message that hides them. */
async function build({ leaf, subtype, children, layer, child }, wanted) {
  if (leaf) return LEAVES[leaf](wanted[wanted.push(`(leaf ${wanted.length})`) - 1]);
  if (layer === "undecryptable") {
    const armor = await seal(await build(child, []), other);
    wanted.push(armor.split("\n")[2]);
    return encryptedPart(armor);
  }
  if (layer) return LAYERS[layer](await build(child, wanted));
  // Such shapes claim that their second part is a signature or a message, and it is named as one that cannot be read.
  const leaves = children.map(({ leaf }) => leaf);
  const isFalse =
    children.length === 2 &&
    (subtype === "signed" ? leaves[1] === "signature" : subtype === "encrypted" && leaves[0] === "version");
  if (isFalse) {
    wanted.push(subtype === "signed" ? "(unreadable)" : "(not opened)");
    return multipart(subtype, [await build(children[0], wanted), textPart("Nonsense", "application/pgp-signature")]);
  }
  const parts = [];
  for (const one of children) parts.push(await build(one, wanted));
  return multipart(subtype, parts);
}

/** All that is shown, offered or named. An offered mail counts for what opening it gives. */
async function accountOf(raw) {
  const texts = [];
  for (const { bodies, attachments, failure, signatures, outerSignatures } of (await openMail(raw, keys)).parts) {
    texts.push(failure && "(not opened)", ...[...signatures, ...outerSignatures].map(({ status }) => `(${status})`));
    texts.push(...bodies.flatMap(({ text, html }) => [text, html]), Buffer.from(failure?.message ?? ""));
    for (const { type, data } of attachments)
      texts.push(type === "message/rfc822" ? await accountOf(data) : Buffer.from(data));
  }
  return texts.join("\n");
}

test("every leaf of a MIME tree is shown, offered, or inside a part that is named as not opened", async () => {
  const holds = async (shape) => {
    const wanted = [];
    const account = await accountOf(new Uint8Array(Buffer.from(mail(await build(shape, wanted)))));
    expect(wanted.filter((word) => !account.includes(word))).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(tree, holds), { seed: 13, numRuns: 150 });
});
