import { type MailSource, sourceAt } from "../mail-source.ts";

/** The legacy id of a mail that was sent from here, whose own id starts with `msg-a`, is missing or wrong at first. */
export function sourceOf(message: Element | null): MailSource {
  const id = message?.getAttribute("data-message-id")?.replace("#", "");
  const legacyId = !id?.startsWith("msg-a") && message?.getAttribute("data-legacy-message-id");
  const query = legacyId ? `th=${encodeURIComponent(legacyId)}` : id && `permmsgid=${encodeURIComponent(id)}`;
  return sourceAt(query && `${location.pathname.replace(/popout$/, "")}?view=att&${query}&attid=0&disp=comp&safe=1&zw`);
}
