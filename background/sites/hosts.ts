/** The hosts of the built-in sites. The manifest lists those on which they run. */
import browser from "webextension-polyfill";

/** Each built-in site's pattern, with its script. Firefox's copy of the manifest has whole URLs, which its scripting API refuses. */
export const BUILT_IN = new Map(
  browser.runtime
    .getManifest()
    .content_scripts?.flatMap(({ matches, js = [] }) =>
      matches.map((pattern) => [pattern, js.map((file) => file.replace(browser.runtime.getURL(""), ""))] as const),
    ),
);

export function originOf(url: string | undefined): string | undefined {
  return url && /^https?:/.test(url) ? new URL(url).origin : undefined;
}

export const isBuiltIn = (origin: string): boolean => BUILT_IN.has(`${origin}/*`);

/** Where a site keeps its mails' sources, beside its own origin. */
const SOURCE_HOSTS = new Map([["https://mail.google.com", "https://mail-attachment.googleusercontent.com"]]);

export function isOwnHost(site: string, url: string): boolean {
  const origin = originOf(url);
  return !!origin && (origin === site || origin === SOURCE_HOSTS.get(site));
}
