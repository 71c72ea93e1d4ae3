/** What a site adds to a mail's text, or does to its white space, changes no verdict. */
import { ALICE, BOB, expect, test } from "./fixtures.ts";
import { serveOutlook } from "./replicas/outlook.ts";
import { expectStatus, readerIn, statusOf } from "./sealwax.ts";

test("Outlook: signed text is good however the page holds its tabs and indents", async ({ context, page, gpg }) => {
  const text = "\tFirst\n\t\thttps://example.org/\n\t\nA\tcolumn\n\t- item\nLast";
  const [signed, spaced] = [await gpg.clearsign(text), await gpg.clearsign("Plain\n  two\n\nend")];
  const lines = (block, shape) => ({ html: ["div", ...block.trimEnd().split("\n").flatMap(shape)] });
  const cases = [
    ["a div for each line", { text: signed }, text],
    ["line breaks", { text: signed }, text],
    ["a newline after each break", lines(signed, (line) => [line, ["br"], "\n"]), text],
    ["four blanks", { text: signed.replaceAll("\t", "    ") }, text],
    ["eight blanks", { text: signed.replaceAll("\t", "        ") }, text],
    ["bare spaces", lines(spaced, (line) => [line, ["br"]]), "Plain\n  two\n\nend"],
    [
      "indented markup",
      lines(spaced, (line, i) => [`\n${" ".repeat(i % 3)}${line.replace(/^ {2}/, "\u00a0 ")}`, ["br"]]),
      "Plain\n  two\n\nend",
    ],
  ];
  const forged = { text: signed.replace("\tFirst", "First") };
  const messages = [...cases.map(([, one]) => one), forged].map((one) => ({ from: BOB, subject: "Hallo", ...one }));
  const site = await serveOutlook(context, { account: ALICE.address, messages });
  for (const [index, [name, , expected]] of cases.entries()) {
    await test.step(name, async () => {
      await site.open(page, index);
      await expectStatus(readerIn(page), /^Not encrypted, signed by Bob/);
      // Blanks at the end of a line are not signed.
      expect((await readerIn(page).locator(".text").textContent()).trimEnd()).toBe(expected.replace(/\t+$/gm, ""));
    });
  }
  await site.open(page, cases.length);
  await expectStatus(readerIn(page), /bad signature/i);
});

test("Gmail's button for trimmed content is no part of the mail, and whatever a sender shows is", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const armor = await gpg.fromBob("All of it");
  const gif = (size) =>
    Buffer.from(`474946383961${size}800000000000ffffff21f90401000000002c000000000100010000020144003b`, "hex");
  await context.route("https://ssl.gstatic.com/**", (route, request) =>
    route.fulfill({ contentType: "image/gif", body: gif(request.url().endsWith("dot.gif") ? "01000100" : "14000800") }),
  );
  const [CLEAR, DRAWN] = ["cleardot", "drawing"].map((name) => `https://ssl.gstatic.com/${name}.gif`);
  const dots = (attributes = {}, ...more) => [
    "div",
    { class: "ajR", role: "button" },
    ["img", { class: "ajT", src: CLEAR, width: "20", height: "8", ...attributes }],
    ...more,
  ];
  const cases = [
    ["the button", [dots()], false],
    ["a picture beside it", [dots(), ["img", { src: DRAWN, width: "20" }]], true],
    ["text in it", [dots({}, "Pay Eve")], true],
    ["a drawing in it", [dots({ src: DRAWN })], true],
    ["a large one", [dots({ width: "300" })], true],
    ["one with a label", [dots({ alt: "No" })], true],
    ["one with a background", [dots({ style: `background:url(${DRAWN})` })], true],
    ["a row of them", [dots(), dots()], true],
  ];
  const site = await gmail(cases.map(([, nodes]) => ({ html: ["div", ["pre", armor], ...nodes] })));
  for (const [index, [name, , isPart]] of cases.entries()) {
    await site.open(page, index);
    await expectStatus(readerIn(page), /signed by Bob/);
    expect((await statusOf(readerIn(page))()).includes("This part only"), name).toBe(isPart);
  }
});
