import { expect, test } from "vitest";
import { judge } from "./site-check.ts";

const works = (...items) => items.map((item) => ({ item, works: true }));
const RUNNING = works("content script", "site recognised", "Navigation API", "webRequest");
const verdictsOn = (findings, hasSources = true) =>
  Object.fromEntries(
    judge({ findings: [...RUNNING, ...findings], hasSources }).map(({ item, state }) => [item, state]),
  );

test("a failure in one mail outweighs a success in another", () => {
  const findings = [...works("mail body", "sender"), { item: "sender", works: false }, ...works("sender")];
  expect(verdictsOn(findings)).toMatchObject({ "mail body": "works", sender: "fails", attachments: "untried" });
});

test("a frame that the module does not recognise is no failure beside one that it does", () => {
  expect(verdictsOn([{ item: "site recognised", works: false }])["site recognised"]).toBe("works");
});

test("downloads are listed only where they stand in for a source", () => {
  expect(verdictsOn(works("mail body", "source"))).not.toHaveProperty("webRequest");
  expect(verdictsOn([{ item: "source", works: false }])).toMatchObject({ source: "fails", webRequest: "works" });
  expect(Object.keys(verdictsOn([], false))).toEqual(expect.not.arrayContaining(["source"]));
  expect(verdictsOn([], false).webRequest).toBe("works");
});
