import { openExtensionPage } from "../scripts/lib/browser.js";
import { expect, test } from "./fixtures.ts";
import { button, expectStatus, readerIn, stopWorker, unlock } from "./sealwax.ts";

const frames = (page) => page.locator("iframe");

test("armor in an editor is left alone, and the original is one click away", async ({ page, gpg, gmail }) => {
  const armor = await gpg.fromBob("Shown in a frame");
  const site = await gmail([armor]);
  await site.compose(page, { to: "bob@example.org", subject: "Hallo", text: "" });
  await page.keyboard.insertText(armor);
  await page.evaluate((text) => {
    document.body.append(Object.assign(document.createElement("textarea"), { textContent: text }));
  }, armor);
  const editor = page.locator(".Am.Al");
  const before = await editor.innerHTML();

  await site.open(page, 0);
  await expect(readerIn(page).getByText("Shown in a frame")).toBeVisible();
  await expect(frames(page)).toHaveCount(1);
  expect(await editor.innerHTML()).toBe(before);
  await site.send(page);

  const original = page.locator(".a3s").getByText("BEGIN PGP MESSAGE");
  await expect(original).toBeHidden();
  await button(readerIn(page), "Original").click();
  await expect(original).toBeVisible();
  await button(readerIn(page), "Hide original").click();
  await expect(original).toBeHidden();
});

for (const dark of [false, true]) {
  test(`the frame fits its text and a ${dark ? "dark" : "light"} site, whatever the system's theme`, async ({
    page,
    gpg,
    gmail,
  }) => {
    await page.emulateMedia({ colorScheme: dark ? "light" : "dark" });
    const site = await gmail([await gpg.fromBob("Line\n".repeat(2)), await gpg.fromBob("Line\n".repeat(60))], { dark });
    for (const index of [0, 1]) {
      await site.open(page, index);
      const text = readerIn(page).locator(".text");
      await expect(text).toContainText("Line");
      const spare = async () => {
        const [frame, content] = [await frames(page).boundingBox(), await text.boundingBox()];
        const room = frame.y + frame.height - (content.y + content.height);
        return room >= 0 && room < 60 + frame.height / 5;
      };
      await expect.poll(spare).toBe(true);
      const red = await text.evaluate((element) => Number(getComputedStyle(element).color.match(/\d+/)[0]));
      expect(red > 128).toBe(dark);
    }
  });
}

test("a long thread, and a site that copies or redraws its mail, leave one live frame for each block", async ({
  page,
  gpg,
  gmail,
}) => {
  const armor = await gpg.fromBob("Once each");
  const site = await gmail(Array(8).fill(armor), { thread: true });
  const expectLive = async () => {
    for (const index of [0, 7]) await expect(readerIn(page, index).getByText("Once each")).toBeVisible();
    await expect(frames(page)).toHaveCount(8);
  };
  await site.open(page, 0);
  await expectLive();
  await site.open(page, 1);
  await page.goBack();
  await expectLive();
  const body = page.locator(".a3s").first();
  await body.evaluate((element) => element.replaceWith(element.cloneNode(true)));
  await expectLive();
  await body.evaluate((element) => element.parentElement.append(element));
  await expectLive();
  await body.evaluate((element, text) => element.replaceChildren(text), await gpg.fromBob("Redrawn"));
  await expect(readerIn(page).getByText("Redrawn")).toBeVisible();
  await expect(frames(page)).toHaveCount(8);
});

test("after an update of the extension, an open tab has one live frame again", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  await (await gmail([await gpg.fromBob("Before and after")])).open(page, 0);
  await expect(readerIn(page).getByText("Before and after")).toBeVisible();
  const settings = await context.newPage();
  await settings.goto("chrome://extensions");
  await settings.evaluate(() => chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true }));
  const manager = await openExtensionPage(context, "manager");
  await manager.evaluate(() => void setTimeout(() => chrome.runtime.reload()));

  await expect(async () => expect(await readerIn(page).getByRole("status").innerText()).toContain("locked")).toPass();
  await expect(frames(page)).toHaveCount(1);
  await unlock(context);
  await expectStatus(readerIn(page), /^Encrypted, signed by Bob/);
});

test("a page without armor does not wake the worker, and one with armor does", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const armor = await gpg.fromBob("Awake");
  const site = await gmail(["Nothing special", "Some words on PGP, and no block", armor]);
  const isRunning = await stopWorker(context);
  await page.bringToFront();
  await page.reload();
  for (const index of [0, 1]) {
    const fetched = page.waitForEvent("requestfinished", (request) => request.url().includes("view=att"));
    await site.open(page, index);
    await fetched;
  }
  await site.compose(page, { to: "bob@example.org", subject: "Hallo", text: "Typing about PGP wakes nobody." });
  await site.send(page);
  expect(isRunning()).toBe(false);
  await site.open(page, 2);
  await expect(readerIn(page).getByText("Awake")).toBeVisible();
  expect(isRunning()).toBe(true);
});

test("subjects that look like armor hide no row of the inbox", async ({ page, gpg, gmail }) => {
  const subjects = ["-----BEGIN PGP MESSAGE-----", "Security alert", "-----END PGP MESSAGE-----"];
  const text = await gpg.fromBob("A real block");
  await (await gmail(subjects.map((subject) => ({ subject, text })))).open(page, 1);
  await expect(readerIn(page).getByText("A real block")).toBeVisible();
  await expect(page.locator(".list > a").filter({ visible: true })).toHaveCount(3);
  await expect(frames(page)).toHaveCount(1);
});
