import { expect, test } from "vitest";
import { sizeRefusal } from "./size-limit.ts";

test("a picture in the text of an inline mail counts as encoded twice", () => {
  // 15 MB are 20.5 MB in a mail, and 27.4 MB if they were base64 before.
  const files = [{ id: "1", name: "a.png", type: "image/png", contentId: "a", data: "A".repeat(20e6) }];
  const refusal = (html) =>
    sizeRefusal({ text: "", subject: "", html, files }, true, { format: "inline", maxBytes: 25e6 });
  expect(refusal("<b>See the file</b>")).toBeUndefined();
  expect(refusal('<img src="cid:a">')?.code).toBe("too-large");
});
