import type { SiteFindings } from "../model/site-check.ts";

export type CheckApi = {
  /** Tries what Sealwax relies on in each of the tab's frames. It changes nothing there, and sends no mail. */
  "site.check"(input: { tabId: number }): SiteFindings;
};
