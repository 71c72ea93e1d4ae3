import { DAMAGE, RESTORABLE } from "../test/support/damage.ts";
import { expect, test } from "./fixtures.ts";
import { button, expectStatus, readerIn } from "./sealwax.ts";

const HEADERS = ["--emit-version", "--comment", "See https://example.org/ for more"];
const SIGNED = "A link: https://example.org/a?b=c\n- a dash,  two spaces";

const lines = (armor) => armor.trimEnd().split("\n");
const halves = (line) => [line.slice(0, 9), line.slice(9)];
const eachLine = (shape) => (armor) => ["div", ...lines(armor).flatMap(shape)];

/** What pages make of armor. */
const MARKUP = {
  "a paragraph for each line": eachLine((line) => [["p", line || "\u00a0"]]),
  "table rows": (armor) => ["table", ["tbody", ...lines(armor).map((line) => ["tr", ["td", line]])]],
  "break points": eachLine((line) => [halves(line)[0], ["wbr"], halves(line)[1], ["br"]]),
  "links and spans": eachLine((line) => [["a", { href: "#" }, halves(line)[0]], ["span", halves(line)[1]], ["br"]]),
  "a folded second half": (armor) => [
    "div",
    eachLine((line) => [line, ["br"]])(lines(armor).slice(0, 6).join("\n")),
    ["div", { hidden: "" }, eachLine((line) => [line, ["br"]])(lines(armor).slice(6).join("\n"))],
  ],
  "nested quotes": (armor) => ["blockquote", ["blockquote", ["pre", armor]]],
};

/** The sign-in page in place of the source leaves only what the page shows. */
async function expectEachOpens(page, gmail, mails, text) {
  const site = await gmail(Object.values(mails), { rawSource: "sign-in" });
  for (const [index, name] of Object.keys(mails).entries()) {
    await test.step(name, async () => {
      await site.open(page, index);
      await expectStatus(readerIn(page), /signed by Bob <bob@example.org>/);
      expect(await readerIn(page).locator(".text").textContent()).toBe(text);
      await expect(page.locator("iframe")).toHaveCount(1);
      await expect(page.getByText("PGP").filter({ visible: true })).toHaveCount(0);
    });
  }
}

const shapes = (armor, damage) =>
  Object.fromEntries([
    ...damage.map((name) => [name, DAMAGE[name](armor)]),
    ...Object.entries(MARKUP).map(([name, shape]) => [name, { html: shape(armor) }]),
  ]);

test("a message opens from the page alone, whatever was done to its armor", async ({ page, gpg, gmail }) => {
  const armor = await gpg.fromBob("Still here", ...HEADERS);
  const mixed = { html: MARKUP["links and spans"](DAMAGE.quoted(DAMAGE["double-spaced"](DAMAGE.rewrapped(armor)))) };
  await expectEachOpens(page, gmail, { ...shapes(armor, Object.keys(DAMAGE)), mixed }, "Still here");
});

test("signed text verifies from the page alone, and shows as it was signed", async ({ page, gpg, gmail }) => {
  await expectEachOpens(page, gmail, shapes(await gpg.clearsign(SIGNED), RESTORABLE), SIGNED);
});

test("a quoted or indented block is never taken for the whole mail", async ({ page, gpg, gmail }) => {
  const [message, key] = [await gpg.fromBob("Older words"), await gpg.exportPublic(gpg.keys.carol)];
  const site = await gmail([
    `I never said:\n${DAMAGE.quoted(message)}`,
    `Forwarded:\n\n${DAMAGE.indented(message)}`,
    `Her key:\n${DAMAGE.quoted(key)}`,
    `Her key:\n${DAMAGE["quoted twice"](key)}`,
  ]);
  const reader = readerIn(page);
  await site.open(page, 0);
  await expectStatus(reader, /^Quoted older message: Encrypted, signed by Bob/);
  await site.open(page, 1);
  await expectStatus(reader, /^This part only: Encrypted, signed by Bob/);
  for (const index of [2, 3]) {
    await site.open(page, index);
    await expect(reader.getByText("Quoted: Public key: Carol")).toBeVisible();
    await expect(button(reader, "Import key")).toBeVisible();
  }
});

test("signed text that a site has reshaped beyond repair is bad, with a word on the site", async ({
  page,
  gpg,
  gmail,
}) => {
  const text = (await gpg.clearsign("A\ttab")).replace("\t", " ");
  await (await gmail([text], { rawSource: "sign-in" })).open(page, 0);
  await expectStatus(readerIn(page), /bad signature.*This site may have reshaped it/);
});
