/** What a reader, or the manager's own viewer, can have done. */
import browser from "webextension-polyfill";
import { UNPROTECTED } from "../../src/mail/collector.ts";
import type { OpenedMail } from "../../src/mail/part.ts";
import { SealwaxError } from "../../src/openpgp/errors.ts";
import { readKeys } from "../../src/openpgp/key/secret-key.ts";
import { decrypt } from "../../src/openpgp/message/decrypt.ts";
import { fromBase64, toBase64 } from "../../src/protocol/base64.ts";
import type { Input } from "../../src/protocol/channel.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { KeyOffer, Reading } from "../../src/protocol/reading.ts";
import type { MailSource, WorkerApi } from "../../src/protocol/requests.ts";
import { planImport, runImport } from "../import.ts";
import { lookUpKey } from "../look-up.ts";
import { currentSession, dropStash, fromStash, rememberMessageKeys, stash } from "../session.ts";
import { personalMark } from "../settings.ts";
import { LIMITS, messageId } from "./keys.ts";
import { describeKeys, describePart } from "./present.ts";
import { type Mount, openSource } from "./source.ts";
import { recordStatus } from "./statuses.ts";

function failed(error: unknown): OpenedMail {
  if (!(error instanceof Error)) throw error;
  return { isPgpMime: false, keys: [], parts: [{ ...UNPROTECTED, bodies: [], attachments: [], failure: { error } }] };
}

export async function readMail(input: MailSource, mount: Mount | undefined): Promise<Reading> {
  const mail = await openSource(input, mount).catch(failed);
  const offers = await describeKeys(mail.keys);
  const source = input.file ? undefined : mount?.source;
  const hasNothing = mail.parts.length + offers.length === 0;
  const { parts } = hasNothing
    ? failed(new Problem("wrong-data", "There is no message and no usable key in it"))
    : mail;
  const partial =
    (source?.kind === "block" && source.partial) ||
    parts.filter(({ place }) => place === "main" || place === "inline").length > 1;
  const sections = await Promise.all(parts.map((part) => describePart(part, partial)));
  if (mount) await recordStatus(mount, sections);
  const hasOriginal = source?.kind === "block" || (source?.kind === "mail" && mail.isPgpMime);
  const quoted = source?.kind === "block" && source.quoted;
  return {
    sections,
    offers,
    hasOriginal,
    quoted,
    mark: await personalMark(),
    locksAt: (await currentSession()).locksAt,
  };
}

/** Secrets are typed in a window of their own, because a page can imitate a frame. A second request brings the first window forward. */
export async function openPrompt(query = ""): Promise<void> {
  const url = browser.runtime.getURL(`prompt.html${query}`);
  const open = (await browser.tabs.query({})).find((tab) => tab.url === url);
  if (open?.windowId === undefined) await browser.windows.create({ url, type: "popup", width: 420, height: 400 });
  else await browser.windows.update(open.windowId, { focused: true });
}

/** What is waiting for its password is stashed, since the worker may stop while the user looks the password up. */
export async function askPassword({ file }: MailSource, mount: Mount | undefined): Promise<void> {
  await openPrompt(`?password=${await stash({ mount, file })}`);
}

export async function answerPassword({ id, password }: Input<WorkerApi["prompt.answer"]>): Promise<void> {
  const waiting = await fromStash<MailSource & { mount?: Mount }>(id);
  if (!waiting) throw new Problem("interrupted");
  const { parts } = await openSource(waiting, waiting.mount);
  const opened = [];
  for (const { failure } of parts) {
    if (!(failure?.error instanceof Problem && failure.error.code === "password" && failure.message)) continue;
    try {
      const { cipher, key } = (
        await decrypt(failure.message, { passwords: [...new Set([password, password.trim()])], limits: LIMITS })
      ).sessionKey;
      opened.push([await messageId(failure.message), { cipher, key: toBase64(key) }]);
    } catch (error) {
      if (!(error instanceof SealwaxError && error.code === "no-key")) throw error;
    }
  }
  if (opened.length === 0) throw new Problem("wrong-password");
  await rememberMessageKeys(Object.fromEntries(opened));
  await dropStash(id);
}

export async function lookUp({ id }: Input<WorkerApi["mail.lookUp"]>): Promise<KeyOffer[]> {
  return describeKeys((await lookUpKey(id)).map((certificate) => ({ source: "look-up", data: certificate.toBytes() })));
}

async function secretKeyIn(mail: OpenedMail, fingerprint: string): Promise<Uint8Array> {
  for (const { data } of mail.keys) {
    const key = (await readKeys(data).catch(() => undefined))?.secretKeys.find(
      (one) => one.fingerprint === fingerprint,
    );
    if (key) return key.exportSecret();
  }
  throw new Problem("locked");
}

/** A page can cover a frame and steal a click, so whatever could do harm is confirmed in the manager. */
export async function importFromMail(
  input: Input<WorkerApi["mail.import"]>,
  mount: Mount | undefined,
): Promise<"imported" | "review"> {
  const name = "The mail";
  const bytes = input.data
    ? fromBase64(input.data)
    : await secretKeyIn(await openSource(input, mount), input.fingerprint);
  const { changes } = await planImport([{ name, bytes }]);
  if (changes.every(({ secret, contested }) => !secret && contested.length === 0)) {
    await runImport([{ name, bytes }]);
    return "imported";
  }
  const id = await stash({ name, data: toBase64(bytes) });
  await browser.tabs.create({ url: browser.runtime.getURL(`manager.html?import=${id}`) });
  return "review";
}
