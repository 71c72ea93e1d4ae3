import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";
import { openExtensionPage, openPopup } from "../scripts/lib/browser.js";
import { encryptedPart, mail, textPart } from "../test/support/mime.ts";
import { expect, test } from "./fixtures.ts";
import { button, expectStatus, readerIn, unlock } from "./sealwax.ts";

/** More than are opened wherever they stand. */
const COUNT = 14;
const LAST = COUNT - 1;

const bodyOf = (page, index) => page.locator(".a3s").nth(index);
const readerOf = (page, index) => readerIn(bodyOf(page, index));
const placeholders = (page) => button(page, "Open this message with Sealwax");
const shows = (page, index, text) => expect(readerOf(page, index).getByText(text)).toBeVisible();

/** The last mail is PGP/MIME, and the one before it has a bad signature. */
async function openThread({ page, gpg, gmail }) {
  const ordinary = await gpg.fromBob(`An ordinary mail\n${"Line\n".repeat(25)}`);
  const forged = (await gpg.clearsign("Pay 10 euros")).replace("10 euros", "99 euros");
  const last = {
    raw: mail(encryptedPart(await gpg.fromBob(textPart("The last word")))),
    attachments: ["encrypted.asc"],
  };
  const site = await gmail([...Array(COUNT - 2).fill(ordinary), forged, last], { thread: true });
  await site.open(page, 0);
  await shows(page, 0, "An ordinary mail");
  await expect(placeholders(bodyOf(page, LAST))).toBeAttached();
}

async function printed(page) {
  const pdf = await getDocument({ data: new Uint8Array(await page.pdf()), verbosity: 0 }).promise;
  let text = "";
  for (let number = 1; number <= pdf.numPages; number++)
    for (const { str } of (await (await pdf.getPage(number)).getTextContent()).items) text += str;
  return text.normalize("NFKC");
}

test("a long thread opens as it is read, and the popup knows all of it", async ({ context, page, gpg, gmail }) => {
  await openThread({ page, gpg, gmail });
  const popup = await openPopup(page);
  const listed = popup.getByRole("region", { name: "Messages in this tab" }).getByRole("listitem");

  await test.step("the popup lists mail that has no frame yet, in its order", async () => {
    await expect(listed).toHaveCount(COUNT);
    await expect(listed.nth(LAST - 1)).toContainText("bad signature");
    await expect(listed.nth(LAST)).toContainText("Encrypted, signed by");
    await expect(popup.getByText(/Checking \d+ more/)).toBeHidden();
    await expect(bodyOf(page, LAST).locator("iframe")).toHaveCount(0);
  });

  await test.step("the keyboard opens a mail, and keeps its place in the page", async () => {
    await placeholders(bodyOf(page, LAST)).focus();
    await shows(page, LAST, "The last word");
    expect(await bodyOf(page, LAST).evaluate((body) => body.querySelector("iframe") === document.activeElement)).toBe(
      true,
    );
    await page.keyboard.press("Tab");
    await expect(readerOf(page, LAST).getByRole("button").first()).toBeFocused();
  });

  await test.step("mail that opens above the view moves nothing in it", async () => {
    await shows(page, LAST - 2, "An ordinary mail");
    const top = await bodyOf(page, LAST - 2).evaluate((body) => {
      body.scrollIntoView();
      return body.getBoundingClientRect().top;
    });
    await shows(page, LAST - 4, "An ordinary mail");
    await expect.poll(async () => (await bodyOf(page, LAST - 4).boundingBox()).height).toBeGreaterThan(500);
    expect(Math.abs((await bodyOf(page, LAST - 2).boundingBox()).y - top)).toBeLessThan(2);
  });

  await test.step("a lock empties readers out of view too, and unlocking fills them again", async () => {
    await button(popup, "Lock").click();
    for (const index of [0, LAST - 2]) await expectStatus(readerOf(page, index), "Your key is locked");
    await expect(readerOf(page, 0).locator("html")).not.toContainText("An ordinary mail");
    await expect(listed.filter({ hasText: "Your key is locked" })).toHaveCount(COUNT - 1);
    await unlock(context);
    await shows(page, 0, "An ordinary mail");
    await expect(listed.filter({ hasText: "Encrypted, signed by" })).toHaveCount(COUNT - 1);
  });
});

test("printing says which mail is missing, and the next printout has it", async ({ page, gpg, gmail }) => {
  await openThread({ page, gpg, gmail });
  // A site lays a thread out in full for printing.
  await page.addStyleTag({
    content: "@media print { body, .reading { display: block; height: auto; overflow: visible } }",
  });
  const first = await printed(page);
  expect(first).toContain("Sealwax is still opening this message");
  expect(first).not.toContain("The last word");
  await shows(page, LAST, "The last word");
  await expect(page.getByText("Sealwax is still opening")).toHaveCount(0);
  const second = await printed(page);
  expect(second.match(/An ordinary mail/g)).toHaveLength(COUNT - 2);
  expect(second).toContain("The last word");
});

test("the shortcut for printing waits until every mail is open", async ({ page, gpg, gmail }) => {
  await openThread({ page, gpg, gmail });
  const atPrint = page.evaluate(
    () =>
      new Promise((resolve) =>
        addEventListener("beforeprint", () =>
          resolve([...document.querySelectorAll("iframe")].map((one) => one.offsetHeight)),
        ),
      ),
  );
  await page.keyboard.press("ControlOrMeta+p");
  const heights = await atPrint;
  expect(heights).toHaveLength(COUNT);
  expect(Math.min(...heights.slice(0, -2))).toBeGreaterThan(500);
  await expect(page.getByText("Sealwax is opening all messages")).toHaveCount(0);
});

test("a new lock time or mark reaches an open mail, and decrypts nothing", async ({ context, page, gpg, gmail }) => {
  await (await gmail([await gpg.fromBob("Read once")])).open(page, 0);
  await shows(page, 0, "Read once");
  const frame = readerOf(page, 0).locator("html");
  await frame.evaluate(() => {
    const connect = chrome.runtime.connect.bind(chrome.runtime);
    globalThis.asked = [];
    chrome.runtime.connect = (options) => {
      asked.push(options.name);
      return connect(options);
    };
  });
  const asked = () => frame.evaluate(() => globalThis.asked);

  const manager = await openExtensionPage(context, "manager", "#settings");
  await manager.getByLabel("Keys lock again after").selectOption("15");
  await expect.poll(asked).toEqual(["mail.session"]);
  await manager.evaluate(() => {
    const port = chrome.runtime.connect({ name: "setup.chooseMark" });
    for (const piece of [JSON.stringify({ input: { hue: 120, letters: "NEW" } }), ""]) port.postMessage(piece);
  });
  await expect(readerOf(page, 0).locator(".mark-badge")).toHaveText("NEW");
  expect(await asked()).toEqual(["mail.session", "mail.session"]);
});
