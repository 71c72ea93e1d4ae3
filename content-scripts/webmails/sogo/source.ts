import { type MailSource, sourceAt } from "../mail-source.ts";

/** Account, folder and UID. `virtual` marks the results of a search. */
const ROUTE = /^#!\/Mail\/(\d+)\/(?:virtual\/)?([^/]+)\/(\d+)/;

/** The mail that the page's address names. SOGo's `export` and `viewsource` would recode it, which breaks signatures. */
export function sourceInAddress(): MailSource {
  const [, account, folder, uid] = ROUTE.exec(location.hash) ?? [];
  // The route has the folder percent-encoded two or three times, and doubles a tilde. The server wants SOGo's escapes.
  const path = folder
    ?.replace(/%(25){1,2}/g, "%")
    .replaceAll("~~", "~")
    .replaceAll("_", "_U_")
    .replaceAll(".", "_D_")
    .replaceAll("%2F", "/folder");
  return sourceAt(path && location.pathname.replace(/\/Mail\/.*/, `/Mail/${account}/folder${path}/${uid}`));
}
