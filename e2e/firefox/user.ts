/** What a user does, in a frame of Puppeteer's. Clicks and keys are real, since Firefox asks for a user's gesture. */
import { expect } from "@playwright/test";

/** Runs in the frame. Finds a link, a button or a field by its name. */
function named(name: string) {
  const roots = [document, ...[...document.querySelectorAll("*")].flatMap(({ shadowRoot }) => shadowRoot ?? [])];
  return roots
    .flatMap((root) => [...root.querySelectorAll("a, button, [role=button], [role=textbox], input, textarea")])
    .filter((one) => !one.disabled && one.getClientRects().length > 0)
    .findLast((one) =>
      [one.ariaLabel, one.title, one.textContent, one.labels?.[0]?.textContent].some((text) => text?.trim() === name),
    );
}

export async function control(frame, name: string) {
  await expect.poll(async () => (await frame.evaluateHandle(named, name)).asElement(), name).toBeTruthy();
  return frame.evaluateHandle(named, name);
}

export async function click(frame, name: string) {
  // The page may draw the control anew between the finding and the click.
  await (await control(frame, name))
    .click()
    .catch((error) => (error.message.includes("detached from document") ? click(frame, name) : Promise.reject(error)));
}

export async function type(frame, name: string, text: string) {
  await click(frame, name);
  await frame.page().keyboard.type(text);
}

// biome-ignore lint/performance/useDomNodeTextContent: only what is on the screen counts
export const textOf = (frame) => frame.evaluate(() => document.body.innerText.replace(/\p{Cf}/gu, ""));

export const expectText = (frame, text: string) => expect.poll(() => textOf(frame)).toContain(text);
