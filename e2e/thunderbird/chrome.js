/** Runs inside Thunderbird, with its privileges. Bytes cross as strings of one character each. */

const load = (path) => ChromeUtils.importESModule(path);
const { MailServices } = load("resource:///modules/MailServices.sys.mjs");
const openPgp = (name) => load(`chrome://openpgp/content/modules/${name}.sys.mjs`);
const root = MailServices.accounts.localFoldersServer.rootFolder.QueryInterface(Ci.nsIMsgLocalMailFolder);
const [identity] = MailServices.accounts.allIdentities;

/** Gives what `look` finds, or nothing after `seconds`. */
async function until(look, seconds = 30) {
  for (const end = Date.now() + seconds * 1000; Date.now() < end; ) {
    const found = await look();
    if (found) return found;
    await new Promise((resolve) => window.setTimeout(resolve, 100));
  }
}

const octets = (bytes) => Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join("");
const temporary = async (name) =>
  PathUtils.join(await IOUtils.createUniqueDirectory(PathUtils.profileDir, "files"), name);

/** Takes a secret key as Bob's own, and a public one as verified. */
export async function setUp({ secret, fingerprint, contact }) {
  await openPgp("core").EnigmailCore.init();
  const { RNP } = openPgp("RNP");
  await RNP.importSecKeyBlockImpl(window, null, false, secret);
  await openPgp("sqliteDb").PgpSqliteDb2.updateAcceptance(fingerprint, null, "personal");
  await RNP.importPubkeyBlockAutoAcceptImpl(window, contact, "verified");
  openPgp("keyRing").EnigmailKeyRing.clearCache();
  identity.setUnicharAttribute("openpgp_key_id", fingerprint.slice(-16));
}

/** What "Decrypt and Save As" does with a file. */
async function decrypted(name, data) {
  const path = await temporary("decrypted");
  const { EnigmailDecryption } = openPgp("decryption");
  await EnigmailDecryption.decryptAttachment(window, await IOUtils.getFile(path), name, data, {}, {}, {});
  return octets(await IOUtils.read(path));
}

/** Without the headers and the list of files, which are there for printing. */
const bodyIn = (view) => view?.document.getElementById("messagepane")?.contentDocument?.querySelector("body > div");

/** An empty paragraph counts as two line ends, and shows as one. */
// biome-ignore lint/performance/useDomNodeTextContent: the lines as they are shown are what counts
const textIn = (view) => bodyIn(view)?.innerText.replaceAll("\n\n\n", "\n\n") ?? "";

/** `view` is the window of about:message. */
const decryptButtonIn = (view) =>
  view?.Enigmail?.msg?.notificationBox.getNotificationWithValue("decryptInlinePG")?.buttonContainer.firstElementChild;

const showsNoArmor = (view) => view?.msgLoaded && /^(?!.*BEGIN PGP (MESSAGE|SIGNED))./s.test(textIn(view));

function statusIn(view) {
  const { EnigmailConstants } = openPgp("constants");
  const nameOf = (prefix, value) =>
    Object.keys(EnigmailConstants).find((name) => name.startsWith(prefix) && EnigmailConstants[name] === value);
  const { msgSignatureState, msgEncryptionState, msgSignatureKeyId } = view.Enigmail.hdrView;
  return {
    signature: nameOf("MSG_SIG_", msgSignatureState),
    signer: msgSignatureKeyId,
    encryption: nameOf("MSG_ENC_", msgEncryptionState),
    text: textIn(view),
    html: bodyIn(view).innerHTML,
  };
}

/** Clicks "Decrypt" in the bar above a mail, which opens the text in a window of its own. */
async function statusAfterDecrypt(view) {
  decryptButtonIn(view).click();
  const opened = () => Services.wm.getMostRecentWindow("mail:messageWindow")?.messageBrowser?.contentWindow;
  if (!(await until(() => showsNoArmor(opened()) && opened().Enigmail.hdrView.msgEncryptionState)))
    throw new Error("Decrypt has opened no text.");
  const status = statusIn(opened());
  opened().top.close();
  return status;
}

/** Opens a mail in a tab, and tells what that shows once it has a verdict on a signature, or has waited for one. */
export async function read({ raw }) {
  const folder = root.getChildNamed("Received") ?? root.createLocalSubfolder("Received");
  const header = folder.QueryInterface(Ci.nsIMsgLocalMailFolder).addMessage(raw);
  const tabs = window.document.getElementById("tabmail");
  const tab = tabs.openTab("mailMessageTab", { messageURI: folder.getUriForMsg(header) });
  const view = await until(() => tab.chromeBrowser.contentWindow.msgLoaded && tab.chromeBrowser.contentWindow);
  await until(() => (showsNoArmor(view) && view.Enigmail.hdrView.msgSignatureState) || decryptButtonIn(view), 15);

  const files = {};
  for (const attachment of view.currentAttachments) {
    const path = await temporary("saved");
    await attachment.saveToFile(path);
    const data = octets(await IOUtils.read(path));
    files[attachment.name] = attachment.name.endsWith(".pgp") ? await decrypted(attachment.name, data) : data;
  }
  const subject = view.document.getElementById("expandedsubjectBox").lastElementChild.textContent;
  const needsClick = !!decryptButtonIn(view);
  const status = needsClick ? await statusAfterDecrypt(view) : statusIn(view);
  tabs.closeTab(tab);
  return { ...status, subject, files, needsClick };
}

/** Writes a mail in a compose window, clicks "Send Later", and gives what is then in the outbox. */
export async function write({ to, subject, text, html, files = {}, encrypt = false, unobtrusive = false }) {
  Services.prefs.setStringPref("mail.openpgp.clear_signature_format", unobtrusive ? "unobtrusive" : "multipart");
  Object.assign(identity, { signMail: true, encryptionPolicy: encrypt ? 2 : 0 });
  const create = (name, type) => Cc[`@mozilla.org/messengercompose/${name};1`].createInstance(type);
  const composeFields = Object.assign(create("composefields", Ci.nsIMsgCompFields), {
    to,
    subject,
    body: html ?? text,
  });
  for (const [name, data] of Object.entries(files)) {
    const path = await temporary(name);
    await IOUtils.writeUTF8(path, data);
    const url = PathUtils.toFileURI(path);
    composeFields.addAttachment(Object.assign(create("attachment", Ci.nsIMsgAttachment), { name, url }));
  }
  const format = html ? Ci.nsIMsgCompFormat.HTML : Ci.nsIMsgCompFormat.PlainText;
  const parameters = Object.assign(create("composeparams", Ci.nsIMsgComposeParams), {
    composeFields,
    identity,
    format,
  });
  MailServices.compose.OpenComposeWindowWithParams(null, parameters);
  const composer = await until(() => {
    const newest = Services.wm.getMostRecentWindow("msgcompose");
    return newest?.composeEditorReady && newest;
  });
  if (!composer.gSendSigned) composer.toggleGlobalSignMessage();
  composer.goDoCommand("cmd_sendLater");
  if (!(await until(() => composer.closed))) throw new Error("Thunderbird did not send the mail.");
  const outbox = root.getFolderWithFlags(Ci.nsMsgFolderFlags.Queue);
  const header = [...outbox.messages].at(-1);
  const { NetUtil } = load("resource://gre/modules/NetUtil.sys.mjs");
  return NetUtil.readInputStreamToString(outbox.getMsgInputStream(header), header.messageSize);
}
