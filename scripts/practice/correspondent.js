/** The practice correspondent: a program with a key of its own, which answers what the user sends. */
import { Certificate, decrypt, describeMessage, encrypt, generateKey, SealwaxError, SecretKey, verify } from "sealwax";

export const ADDRESS = "postbot@practice.example";

const KEY_BLOCK = /-----BEGIN PGP PUBLIC KEY BLOCK-----.*-----END PGP PUBLIC KEY BLOCK-----/s;

export async function createState() {
  const key = await generateKey({ userIds: [`Postbot <${ADDRESS}>`] });
  const welcome = `Welcome! I am Postbot, a program on your own computer. Nothing here leaves it.

1. Click the red seal in the toolbar (under the puzzle piece), and create your key.
2. Click "Import key" below. That is my public key.
3. Click "Write" above, and then "Write privately" in the popup.
4. Type a few words in Sealwax's frame, and click "Encrypt and send". Your public key goes along.

${key.certificate.armor()}`;
  return {
    secretKey: (await key.lock(null)).exportSecret({ armor: true }),
    inbox: [{ subject: "Welcome", text: welcome }],
  };
}

/** `text` holds the user's public key. */
async function greet(state, key, text, opening = "") {
  const [certificate] = await Certificate.parseAll(text);
  const word = `seal-${crypto.randomUUID().slice(0, 6)}`;
  const secret = `${opening}Only you can read this. The page around it cannot.

The word of the day is ${word}.

"Write privately" is the safe way to write. To sign a mail that anyone may read, type it in the page's own editor, choose "Sign draft" in the popup, and send it. Try that now.`;
  const message = await encrypt(secret, { to: [certificate], signWith: [key], armor: true });
  Object.assign(state, { certificate: certificate.armor(), word });
  return { subject: "For your eyes only", text: message };
}

async function check(state, key, text) {
  const encrypted = (await describeMessage(text)).kind === "encrypted";
  const open = (signers) => (encrypted ? decrypt(text, { keys: [key], signers }) : verify(text, { signers }));
  const content = new TextDecoder().decode((await open([])).data);
  const answer = content.replace(KEY_BLOCK, "").trim();
  const known = KEY_BLOCK.exec(content)?.[0] ?? state.certificate;
  if (!known) {
    const advice = 'Use "Write privately" with "Send my public key along", and then I can check your signature.';
    return { subject: "I need your key first", text: advice };
  }
  const signers = await Certificate.parseAll(known);
  const { signatures } = await open(signers);
  const valid = signatures.some(({ status }) => status === "valid");
  if (valid && !state.certificate) return greet(state, key, known, `Thank you! You wrote:\n\n${answer}\n\n`);
  const finding = valid
    ? "Your signature is good."
    : `I cannot trust it: ${signatures[0]?.reason ?? "it is not signed"}.`;
  const report = `Your answer was ${encrypted ? "encrypted" : "not encrypted"}. ${finding}\n\nYou wrote:\n\n${answer}`;
  return {
    subject: valid ? "That worked" : "That did not work",
    text: await encrypt(report, { to: signers, signWith: [key], armor: true }),
  };
}

/** Gives the reply to one mail, and keeps in `state` what it has learned. */
export async function reply(state, text) {
  const key = await (await SecretKey.parseAll(state.secretKey))[0].unlock();
  if (text.includes("PGP PRIVATE KEY BLOCK")) {
    return { subject: "That was your secret key", text: 'Never send that to anyone. Use "Copy my public key".' };
  }
  try {
    if (/BEGIN PGP (SIGNED )?MESSAGE/.test(text)) return await check(state, key, text);
    if (text.includes("BEGIN PGP PUBLIC KEY BLOCK")) return await greet(state, key, text);
  } catch (error) {
    if (!(error instanceof SealwaxError)) throw error;
    return { subject: "That did not work", text: `${error.message}.` };
  }
  return {
    subject: "That was plain text",
    text: 'Anyone could have read or written it. Choose "Write privately" in the popup before you type.',
  };
}
