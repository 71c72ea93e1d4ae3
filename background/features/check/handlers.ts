/** "Check this site": the worker's own part, and the gathering of what each frame finds. */
import browser from "webextension-polyfill";
import type { Finding, FrameFindings, SiteFindings } from "../../../src/protocol/model/site-check.ts";
import { hostPattern } from "../../../src/protocol/model/sites.ts";
import type { CheckApi } from "../../../src/protocol/requests/check.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import type { Handlers } from "../../platform/caller.ts";
import { addressOfTab, askContentScript, injectEverywhere } from "../../platform/tabs.ts";
import { isAllowed, isEnabled } from "../../sites/enabled.ts";
import { ownHosts } from "../../sites/hosts.ts";

/** Longer than a silent source is waited for. */
const PATIENCE = 25_000;

/** A frame that is frozen, or shows a dialog, never answers. */
function orNothing<T>(work: Promise<T>): Promise<T | undefined> {
  return Promise.race([work.catch(() => undefined), new Promise<undefined>((end) => setTimeout(end, PATIENCE))]);
}

/** Whether the browser takes a listener for the site's downloads. None is started to try it. */
function mayWatch(hosts: readonly string[]): boolean {
  const listener = (): undefined => {};
  try {
    const { onHeadersReceived } = browser.webRequest;
    onHeadersReceived.addListener(listener, { urls: hosts.map(hostPattern) }, ["responseHeaders"]);
    const isListening = onHeadersReceived.hasListener(listener);
    onHeadersReceived.removeListener(listener);
    return isListening;
  } catch {
    return false;
  }
}

function gather(frames: readonly FrameFindings[]): SiteFindings {
  const findings = frames.flatMap((frame) => frame.findings);
  const has = (item: Finding["item"]): boolean => findings.some((one) => one.item === item && one.works);
  const unreached = Math.max(
    0,
    frames.reduce((sum, { children, isCovered }) => sum + children - Number(isCovered), 0),
  );
  if (!has("compose window")) findings.push(...frames.flatMap(({ byFocus }) => byFocus));
  // Where the mail is found, the other frames hold something else, such as a chat.
  findings.push({ item: "inner frames", works: unreached === 0 || has("mail body") });
  return {
    findings,
    hasSources: frames.some((frame) => frame.hasSources),
    frames: { answered: frames.length, unreached },
  };
}

async function checkSite({ tabId }: { tabId: number }): Promise<SiteFindings> {
  const url = await addressOfTab(tabId);
  if (!(await isEnabled(url))) throw new ExtensionError("no-page");
  const hosts = ownHosts(new URL(url).origin);
  const allowed = await Promise.all(hosts.map(isAllowed));
  const access: Finding = { item: "host access", works: allowed.every(Boolean) };
  const frameIds = (await orNothing(injectEverywhere(tabId, "check"))) ?? [];
  const answers = await Promise.all(
    frameIds.map((frameId) => orNothing(askContentScript({ tabId, frameId }, "check", undefined))),
  );
  // The popup writes through the top frame's script.
  const runs = !!answers[frameIds.indexOf(0)];
  const { findings, ...rest } = gather(answers.filter((answer) => !!answer));
  // The browser tells of no request to a host that it has closed to Sealwax.
  const watching: Finding = { item: "webRequest", works: access.works && mayWatch(hosts) };
  return { ...rest, findings: [{ item: "content script", works: runs }, access, watching, ...(runs ? findings : [])] };
}

export const check: Handlers<CheckApi> = { "site.check": checkSite };
