/** The practice correspondent: a program with a key of its own, which answers what the user sends. */
import { Certificate, decrypt, describeMessage, encrypt, generateKey, SealwaxError, SecretKey, verify } from "sealwax";

export const ADDRESS = "postbot@practice.example";

export async function createState() {
  const key = await generateKey({ userIds: [`Postbot <${ADDRESS}>`] });
  const welcome = `Welcome! I am Postbot, a program on your own computer. Nothing here leaves it.

1. Click the red seal in the toolbar (under the puzzle piece), and create your key.
2. Click "Import key" below. That is my public key.
3. In the popup, click "Copy my public key". Click "Write", paste it, and send it to me.

${key.certificate.armor()}`;
  return {
    secretKey: (await key.lock(null)).exportSecret({ armor: true }),
    inbox: [{ subject: "Welcome", text: welcome }],
  };
}

async function greet(state, key, text) {
  const [certificate] = await Certificate.parseAll(text);
  const word = `seal-${crypto.randomUUID().slice(0, 6)}`;
  const secret = `Only you can read this. The page around it cannot.

The word of the day is ${word}.

Now write me an answer, choose "Sign draft" or "Encrypt draft" in the popup, and send it.`;
  const message = await encrypt(secret, { to: [certificate], signWith: [key], armor: true });
  Object.assign(state, { certificate: certificate.armor(), word });
  return { subject: "For your eyes only", text: message };
}

async function check(state, key, text) {
  if (!state.certificate)
    return { subject: "I need your key first", text: "Send me your public key, and then I can check your signature." };
  const signers = await Certificate.parseAll(state.certificate);
  const encrypted = (await describeMessage(text)).kind === "encrypted";
  const { data, signatures } = await (encrypted ? decrypt(text, { keys: [key], signers }) : verify(text, { signers }));
  const valid = signatures.some(({ status }) => status === "valid");
  const answer = new TextDecoder().decode(data);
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
    text: 'Anyone could have read or written it. Choose "Sign draft" or "Encrypt draft" before you send.',
  };
}
