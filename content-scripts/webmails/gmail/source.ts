import { type MailSource, sourceAt } from "../mail-source.ts";

/** The legacy id of a mail that was sent from here, whose own id starts with `msg-a`, is missing or wrong at first. */
function idsOf(message: Element | null): [id?: string, legacyId?: string | false | null] {
  const id = message?.getAttribute("data-message-id")?.replace("#", "");
  return [id, !id?.startsWith("msg-a") && message?.getAttribute("data-legacy-message-id")];
}

const mailbox = (): string => location.pathname.replace(/popout$/, "");

export function linkOf(message: Element | null): string | undefined {
  const [, legacyId] = idsOf(message);
  return legacyId ? `${origin}${mailbox()}#all/${encodeURIComponent(legacyId)}` : undefined;
}

export function sourceOf(message: Element | null): MailSource {
  const [id, legacyId] = idsOf(message);
  const query = legacyId ? `th=${encodeURIComponent(legacyId)}` : id && `permmsgid=${encodeURIComponent(id)}`;
  return sourceAt(query && `${mailbox()}?view=att&${query}&attid=0&disp=comp&safe=1&zw`);
}
