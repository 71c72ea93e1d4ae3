/** A page that calls the API, as strict as a page can be, and what a user does to offer it that. */
import { expect } from "@playwright/test";
import { enableSite, openPopup } from "../../scripts/lib/browser.js";

export const OFFER = "Offer the Mailvelope API on this site";

export const HEADERS = {
  "content-type": "text/html; charset=utf-8",
  "content-security-policy":
    "default-src 'none'; img-src 'self'; script-src 'nonce-own'; require-trusted-types-for 'script'; trusted-types 'none'",
};

/** `heard` has the API's events and every violation of the policy. `settled` has how each call under `watch` has ended. */
export const pageWith = (body = "") => `<!doctype html><title>Webmail</title>
<script nonce="own">
  var heard = [], settled = {};
  for (const type of ["mailvelope", "mailvelope-disconnect", "securitypolicyviolation"]) addEventListener(type, ({ blockedURI }) => heard.push(blockedURI ?? type));
  var outcome = (promise) => promise.then((value) => ({ value }), ({ code }) => ({ code }));
  var watch = (name, promise) => { delete settled[name]; outcome(promise).then((result) => (settled[name] = result)); };
</script>
<input aria-label="To"><div id="display"></div><div id="editor"></div>${body}`;

export async function openSite(page, url, body?) {
  await page
    .context()
    .route(`${new URL(url).origin}/**`, (route) => route.fulfill({ headers: HEADERS, body: pageWith(body) }));
  await page.goto(url);
}

export async function offerApi(page) {
  await enableSite(page);
  const popup = await openPopup(page);
  await popup.getByLabel(OFFER).check();
  await expect.poll(() => page.evaluate(() => "mailvelope" in window)).toBe(true);
  await popup.close();
}

export async function resultOf(page, name) {
  await expect.poll(() => page.evaluate((call) => call in settled, name), `${name} has ended`).toBe(true);
  return page.evaluate((call) => settled[call], name);
}

export const openEditor = (page, options) =>
  page.evaluate(async (given) => {
    document.querySelector("#editor").replaceChildren();
    window.editor = await mailvelope.createEditorContainer("#editor", undefined, given);
  }, options);

export const askToEncrypt = (page, addresses) => page.evaluate((to) => watch("encrypt", editor.encrypt(to)), addresses);
