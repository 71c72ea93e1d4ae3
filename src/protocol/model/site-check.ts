/**
 * What "Check this site" finds. A page contributes only words from the lists here, and numbers, so nothing of a mail can
 * get into the report. The words are also the report's English.
 */

const MAIL_ITEMS = ["mail body", "sender", "attachments", "source"] as const;
const DRAFT_ITEMS = [
  "compose window",
  "editor",
  "from",
  "recipients",
  "subject",
  "send button",
  "file input",
  "files in draft",
] as const;
const DOWNLOAD_ITEMS = ["Navigation API", "webRequest", "script in the page's world"] as const;

export const CHECK_ITEMS = [
  "content script",
  "host access",
  "site recognised",
  "reader and composer",
  "inner frames",
  "inline OpenPGP",
  ...MAIL_ITEMS,
  ...DOWNLOAD_ITEMS,
  ...DRAFT_ITEMS,
] as const;
export type CheckItem = (typeof CHECK_ITEMS)[number];

export const CHECK_NOTES = [
  "by the worker",
  "no address for it",
  "not a mail",
  "not fetched",
  "names only",
  "threw an error",
] as const;

export interface Finding {
  readonly item: CheckItem;
  readonly works: boolean;
  readonly note?: (typeof CHECK_NOTES)[number];
}

/** What one frame's content script has tried. It leaves out what it had nothing to try on. */
export interface FrameFindings {
  readonly findings: readonly Finding[];
  /** Those on an editor that the module does not know. They count if it knows none in any frame. */
  readonly byFocus: readonly Finding[];
  /** How many of the site's own frames this one shows. */
  readonly children: number;
  /** It is such a frame, and nothing that it shows is lost to Sealwax. */
  readonly isCovered: boolean;
  /** Its module is made to fetch sources. */
  readonly hasSources: boolean;
}

export interface SiteFindings extends Pick<FrameFindings, "findings" | "hasSources"> {
  readonly frames: { readonly answered: number; readonly unreached: number };
}

/** What the user has to do before something can be tried. */
export type Need = "reload" | "mail" | "attachment" | "armor" | "draft" | "recipient" | "new draft" | "draft file";

export type Verdict = Pick<Finding, "item" | "note"> &
  (
    | { readonly state: "works" }
    /** With `despite`, the user has met that need, and still nothing was found. */
    | { readonly state: "fails"; readonly despite?: Need }
    | { readonly state: "untried"; readonly need: Need }
  );

/** Only a webmail's module knows these, so one line speaks for them all on a site without one. */
const OF_MODULE: readonly CheckItem[] = [
  ...MAIL_ITEMS,
  "compose window",
  "from",
  "subject",
  "file input",
  "files in draft",
];

function needOf(item: CheckItem, works: (item: CheckItem) => boolean): Need {
  if (!works("content script")) return "reload";
  if (item === "inline OpenPGP") return "armor";
  if (MAIL_ITEMS.some((one) => one === item)) return works("mail body") ? "attachment" : "mail";
  if (!works("editor")) return "draft";
  if (item === "files in draft") return "draft file";
  return item === "subject" ? "new draft" : "recipient";
}

/**
 * One verdict for each item: a failure anywhere outweighs a success elsewhere. A page with no mail open looks like one whose
 * mail is not found, so `met` are the needs that the user says are met.
 */
export function judge({ findings, hasSources }: Omit<SiteFindings, "frames">, met: readonly Need[] = []): Verdict[] {
  const worst = (item: CheckItem): Finding | undefined =>
    findings.find((one) => one.item === item && !one.works) ?? findings.find((one) => one.item === item);
  const works = (item: CheckItem): boolean => findings.some((one) => one.item === item && one.works);
  const hasModule = works("site recognised");
  // What is found without the module shows that a mail or a draft is open.
  const isMissed = (item: CheckItem): boolean =>
    item === "compose window"
      ? works("editor")
      : MAIL_ITEMS.some((one) => one === item) && works("inline OpenPGP") && !works("mail body");

  function matters(item: CheckItem): boolean {
    if (!works("content script")) return true;
    if (!hasModule && OF_MODULE.includes(item)) return false;
    if (item === "source") return hasSources;
    // A site with sources needs its downloads caught only where one does not come, and never those of its script.
    if (item === "script in the page's world") return !hasSources;
    return !DOWNLOAD_ITEMS.some((one) => one === item) || !hasSources || worst("source")?.works === false;
  }

  return CHECK_ITEMS.filter(matters).map((item): Verdict => {
    if (item === "site recognised" && hasModule) return { item, state: "works" };
    const found = worst(item);
    if (found) return { item, state: found.works ? "works" : "fails", note: found.note };
    if (isMissed(item)) return { item, state: "fails" };
    const need = needOf(item, works);
    return met.includes(need) ? { item, state: "fails", despite: need } : { item, state: "untried", need };
  });
}

export interface ReportHeading {
  readonly version: string;
  readonly browser: string;
  /** Of the tab's address, only the origin is written. */
  readonly url: string;
}

function lineOf(verdict: Verdict): string {
  const remark =
    verdict.state === "untried"
      ? `needs: ${verdict.need}`
      : verdict.state === "fails" && verdict.despite
        ? `not found; the user has seen to: ${verdict.despite}`
        : verdict.note;
  const state = { works: "works", fails: "FAILS", untried: "not tried" }[verdict.state];
  return `- ${verdict.item}: ${state}${remark ? ` (${remark})` : ""}`;
}

/** For a bug report, and so in English. */
export function writeReport(heading: ReportHeading, found: SiteFindings, met: readonly Need[]): string {
  const { frames } = found;
  return [
    `Sealwax ${heading.version}, "Check this site"`,
    `Browser: ${heading.browser}`,
    `Site: ${new URL(heading.url).origin}`,
    `Frames: ${frames.answered} answered, ${frames.unreached} out of reach`,
    "",
    ...judge(found, met).map(lineOf),
    "",
  ].join("\n");
}
