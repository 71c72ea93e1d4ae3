/** Catches the downloads of mails whose source cannot be had, and says which click starts one. */

import { RESPONSE_EVENT, type SeenDownload } from "../../src/protocol/model/downloads.ts";
import type { DownloadHint } from "../../src/protocol/model/frames.ts";
import { press } from "../dom/press.ts";
import { looksProtected } from "../read/attachment-names.ts";
import { describeCaught } from "../read/caught-mail.ts";
import type { MailReaders } from "../read/mail-readers.ts";
import type { Webmail } from "../webmails/webmail.ts";
import { actingWindows } from "./acting-windows.ts";
import { onBrowserDownload } from "./browser-downloads.ts";
import { cardsOf, findSigns, nameOn } from "./cards.ts";
import { Clicks } from "./clicks.ts";
import { DownloadReaders } from "./download-readers.ts";
import { mailAround, type Place, placeBelow, placeIn, pointedAt } from "./places.ts";
import { keepAddress, keepBlob, keepResponse } from "./take.ts";

export interface Catcher {
  /** Gives a frame to each mail that needs a download, or has had one. */
  hint(): void;
  onInput(event: Event): void;
  lastClick(before: number): number;
  takeSeen(download: SeenDownload): Promise<void>;
}

/** How long one card's download is waited for before the next is pressed, which could cancel it. */
const BETWEEN_CARDS = 4000;

export function startCatcher(
  webmail: Webmail,
  readers: MailReaders,
  isNeeded: () => boolean,
  signal: AbortSignal,
): Catcher {
  const clicks = new Clicks(isNeeded, signal);
  const frames = new DownloadReaders(readers.frames, pressCards);
  /** The mails of which something was caught. */
  const caught = new Set<string>();
  /** For each place without a module, the names of the cards in it. */
  const namesAt = new WeakMap<Place, string[]>();
  /** A site may build a mail first, and show it later. */
  const appearing = new IntersectionObserver((entries) => entries.some((one) => one.isIntersecting) && hint());
  signal.addEventListener("abort", () => appearing.disconnect());
  let onTaken: (() => void) | undefined;

  function hintFor(place: Place): DownloadHint {
    const cards = place.mail ? cardsOf(place.mail) : [];
    const canPress = cards.length > 0 && cards.every(({ element }) => element);
    return { names: namesAt.get(place) ?? cards.map(({ name }) => name), canPress };
  }

  async function pressCards({ mail, isCurrent }: Place): Promise<void> {
    for (const { element } of mail ? cardsOf(mail) : []) {
      if (!element || !isCurrent()) continue;
      await clicks.add(element);
      await new Promise<void>((resolve) => {
        onTaken = resolve;
        setTimeout(resolve, BETWEEN_CARDS);
        press(element);
      });
    }
  }

  /** Cards and buttons in one box share the frame that stands in it. */
  function placeOfCard(card: Element): Place {
    const place = placeBelow(card);
    const isNear = ({ mail, box }: Place): boolean =>
      !mail && !!box.parentElement?.contains(card) && (box.contains(card) || !!place.box.parentElement?.contains(box));
    return frames.places.findLast(isNear) ?? place;
  }

  function noteShown(): void {
    const [mail, another] = webmail.read.find().filter(({ body }) => body.checkVisibility());
    if (mail)
      readers.lastShown = another ? undefined : { ...describeCaught(mail, placeIn(mail).mailId), href: location.href };
  }

  function hint(): void {
    noteShown();
    const mails = webmail.read.find();
    for (const mail of mails.filter((one) => one.source().kind !== "available")) {
      const place = placeIn(mail);
      if (looksProtected(mail) || caught.has(place.mailId)) frames.show(place, hintFor(place));
    }
    if (mails.length > 0) return;
    // A forward has the site's copies of the cards.
    const signs = findSigns().filter(
      ({ element }) => !webmail.compose.find().some(({ root }) => root.contains(element)),
    );
    appearing.disconnect();
    for (const { element } of signs) if (!element.checkVisibility()) appearing.observe(element);
    const placed = signs.flatMap(({ name, element }) =>
      element.checkVisibility() ? { name, place: placeOfCard(element) } : [],
    );
    for (const { place } of placed) {
      const alike = placed.filter((one) => one.place.box.parentElement === place.box.parentElement);
      if (alike[0].place !== place || caught.has(place.mailId)) continue;
      namesAt.set(place, [...new Set(alike.flatMap(({ name }) => name ?? []))]);
      frames.show(place, hintFor(place));
    }
  }

  /** A link in a mail's body is the sender's, and a mail with a source has no need of downloads. */
  function placeAt(target: Element): Place | undefined {
    const mails = webmail.read.find();
    if (mails.some(({ body }) => body.contains(target))) return undefined;
    const mail = mailAround(target, mails);
    if (mail) return readers.lacksSource(mail) ? placeIn(mail) : undefined;
    // A frame that asks for the whole mail gets it from wherever the site has that command.
    const [only, ...others] = frames.places.filter((place) => namesAt.get(place)?.length === 0);
    return only && others.length === 0 && !nameOn(target.textContent) ? only : placeOfCard(target);
  }

  /** A response without a name counts only after a click on a file's name, since a site fetches much else. */
  async function take(
    started: number,
    given: string,
    keep: (mailId: string, name: string) => Promise<boolean>,
  ): Promise<boolean> {
    const click = clicks.before(started);
    const target = click && pointedAt(click, clicks.all);
    const card = target && (nameOn(target.ariaLabel ?? "") ?? nameOn(target.textContent));
    const isMenu = target !== click?.target;
    const place = target && (given || card || isMenu) ? placeAt(target) : undefined;
    const isKept = !!place && (await keep(place.mailId, given || card || "").catch(() => false));
    onTaken?.();
    if (!place || !isKept) return false;
    caught.add(place.mailId);
    // After a lock, the frame has to say again which click it was.
    const name = nameOn(given || card || "");
    if (!place.mail && !namesAt.has(place) && name && !/\.eml$/i.test(name)) namesAt.set(place, [name]);
    const frame = await frames.show(place, hintFor(place));
    frame?.element.scrollIntoView({ block: "nearest" });
    return !!frame;
  }

  onBrowserDownload(
    () => clicks.before(Date.now())?.target,
    async ({ name, started, response, resume }) => {
      const answer = await response;
      if (!(await take(started, name, (mailId, named) => keepResponse(mailId, named, answer)))) await resume();
    },
    signal,
  );
  const onResponse = ({ detail: file }: CustomEventInit<File>): unknown =>
    file && take(file.lastModified, file.name, (mailId, name) => keepBlob(mailId, name, file));
  for (const view of actingWindows()) view.document.addEventListener(RESPONSE_EVENT, onResponse, { signal });

  return {
    hint,
    onInput(event) {
      if (event.type !== "pointerover" && !(event.target as Element).matches?.(":read-write")) noteShown();
      clicks.onInput(event);
    },
    lastClick: (before) => clicks.before(before)?.time ?? 0,
    async takeSeen({ url, name, started }) {
      await take(started, name, (mailId, named) => keepAddress(mailId, named, url));
    },
  };
}
