/** axe-core on Sealwax's own pages and frames. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, type Frame, type FrameLocator, type Page } from "@playwright/test";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Runs in the page. A theme changes only colours, so the other one gets only the rules on colour. */
async function violations(root: HTMLElement): Promise<string[]> {
  // A frame is a part of the webmail's page, which has the landmarks and the main heading.
  const wholePage = { enabled: window === top };
  const rules = { "landmark-one-main": wholePage, "page-has-heading-one": wholePage, region: wholePage };
  const check = async (theme: string, options: object) => {
    root.dataset.theme = theme;
    for (const animation of document.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
    const result = await axe.run({ iframes: false, preload: false, resultTypes: ["violations"], ...options });
    return result.violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id} (${theme}): ${html}\n${failureSummary}`),
    );
  };
  const { theme = "light" } = root.dataset;
  const colours = { runOnly: ["color-contrast", "link-in-text-block"] };
  return [...(await check(theme === "dark" ? "light" : "dark", colours)), ...(await check(theme, { rules }))];
}

/** Checks what is on the screen now, in the light and the dark theme. Wait for it to be there first. */
export async function expectAccessible(where: Page | Frame | FrameLocator): Promise<void> {
  const root = where.locator(":root");
  // The debugger's own evaluation is the only one that the pages' content security policy lets through.
  if (!(await root.evaluate(() => "axe" in window))) await root.evaluate(`${AXE};undefined`);
  expect(await root.evaluate(violations)).toEqual([]);
}
