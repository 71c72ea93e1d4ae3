import PostalMime from "postal-mime";
import { expect, test } from "vitest";
import { serialize } from "./serialize-mime.ts";

const multipart = (subtype, ...parts) => ({ kind: "multipart", subtype, parameters: {}, headers: [], parts });
const text = (subtype, text) => ({ kind: "text", subtype, text, headers: [] });

test("another parser finds each leaf of a nested tree", async () => {
  const data = Uint8Array.of(0, 10, 255);
  const picture = { kind: "binary", type: "image/png", data, headers: ["Content-ID: <one@example.org>"] };
  const html = multipart("related", text("html", "<p>Grüße</p>"), picture);
  const parsed = await PostalMime.parse(serialize(multipart("alternative", text("plain", "Grüße"), html)));
  expect([parsed.text.trim(), parsed.html.trim()]).toEqual(["Grüße", "<p>Grüße</p>"]);
  expect(parsed.attachments).toMatchObject([{ mimeType: "image/png", contentId: "<one@example.org>", related: true }]);
  expect(new Uint8Array(parsed.attachments[0].content)).toEqual(data);
});
