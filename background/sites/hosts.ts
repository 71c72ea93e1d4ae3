/** The hosts of the built-in sites. The manifest lists those on which they run. */
import browser from "webextension-polyfill";

export interface ContentScript {
  readonly files: string[];
  readonly world: "MAIN" | "ISOLATED";
}

/** Each built-in site's pattern, with its scripts. Firefox's copy of the manifest has whole URLs, which its scripting API refuses. */
export const BUILT_IN = new Map<string, ContentScript[]>();
for (const { matches, js = [], world } of browser.runtime.getManifest().content_scripts ?? []) {
  const script = { files: js.map((file) => file.replace(browser.runtime.getURL(""), "")), world: world ?? "ISOLATED" };
  for (const pattern of matches) BUILT_IN.set(pattern, [...(BUILT_IN.get(pattern) ?? []), script]);
}

export function originOf(url: string | undefined): string | undefined {
  return url && /^https?:/.test(url) ? new URL(url).origin : undefined;
}

export const isBuiltIn = (origin: string): boolean => BUILT_IN.has(`${origin}/*`);

const OUTLOOK_FILES = ["https://attachment.outlook.live.net", "https://attachments.office.net"];

/** A site's origin, and where it keeps its mails' sources and attachments. */
export function ownHosts(site: string): string[] {
  if (site === "https://mail.google.com") return [site, "https://mail-attachment.googleusercontent.com"];
  return isBuiltIn(site) ? [site, ...OUTLOOK_FILES] : [site];
}

export const isOwnHost = (site: string, url: string): boolean => ownHosts(site).includes(originOf(url) ?? "");
