/** An mbox of signed and encrypted mails of 2 KB, whose words are as unevenly common as those of a language. */
import { dictionary } from "@zxcvbn-ts/language-common";
import * as openpgp from "openpgp";
import { load } from "../extension/bundle.js";

const COMMON = "the of and to a in is that for it you we with on this be as are have not at will from or by".split(" ");
const STEMS = Object.entries(dictionary).find(([name]) => name.startsWith("diceware"))[1];
const ENDINGS = ["", "s", "ed", "ing", "er", "ly"];
// A prime step takes the stems out of the alphabet's order.
const WORDS = [...COMMON, ...ENDINGS.flatMap((end) => STEMS.map((_, i) => STEMS[(i * 7919) % STEMS.length] + end))];

export const QUERIES = {
  "Every mail": "",
  "A rare word": WORDS[9000],
  "The start of a word": WORDS[300].slice(0, 4),
  "One letter": "s",
  "Two common words": `${WORDS[3]} ${WORDS[40]}`,
  "A phrase of common words": '"of the and the"',
  "A sender and a word": `from:person7@ ${WORDS[100]}`,
  "A Chinese word": "会议",
};

let seed = 1;
function random() {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}

/** By Zipf's law. */
const word = () => WORDS[Math.floor((WORDS.length + 1) ** random()) - 1];
const words = (count) => Array.from({ length: count }, word).join(" ");

function textOf(i) {
  let text = i % 50 ? "" : "明天的会议在北京举行。\n";
  while (text.length < 2000) text += `${words(10)}\n`;
  return text;
}

/** Mail that `isPlain` gives the same index in less time. */
export async function* mailsTo({ keys, passphrase }, isPlain) {
  const { encryptedPart, entity, mail } = await load("test/support/mime.ts");
  const key = await openpgp.decryptKey({ privateKey: await openpgp.readPrivateKey({ armoredKey: keys }), passphrase });
  async function protect(content) {
    const message = await openpgp.createMessage({ binary: Buffer.from(content) });
    return encryptedPart(await openpgp.encrypt({ message, encryptionKeys: key, signingKeys: key }));
  }
  for (let i = 0; ; i++) {
    const content = entity(["Content-Type: text/plain; charset=utf-8", `Subject: ${words(5)}`], textOf(i));
    const headers = [`Date: ${new Date(Date.UTC(2020, 0, 1, i)).toUTCString()}`];
    const raw = mail(isPlain ? content : await protect(content), {
      from: `person${i % 97}@example.org`,
      subject: "...",
      headers,
    });
    yield `From - Mon Jan  1 00:00:00 2024\r\n${raw}\r\n`;
  }
}
