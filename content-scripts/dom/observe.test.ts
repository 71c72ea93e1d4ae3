// @vitest-environment jsdom
import { expect, test } from "vitest";
import { changedNodes, observe } from "./observe.ts";

const settled = () => new Promise((resolve) => setTimeout(resolve));

function watch(signal: AbortSignal) {
  const [root, heard] = [document.createElement("div"), []];
  const quietly = observe(root, {}, signal, (records) =>
    heard.push(...changedNodes(records).map((node) => node.textContent)),
  );
  return { root, heard, quietly };
}

test("a quiet change is not reported, and the page's changes around it are", async () => {
  const { root, heard, quietly } = watch(new AbortController().signal);
  root.append("before");
  quietly(() => root.append("ours"));
  root.append("after");
  await settled();
  expect(heard.sort()).toEqual(["after", "before"]);
});

test("nothing is reported once the signal has aborted", async () => {
  const life = new AbortController();
  const early = watch(life.signal);
  life.abort();
  const late = watch(life.signal);
  for (const { root } of [early, late]) root.append("text");
  await settled();
  expect([early.heard, late.heard]).toEqual([[], []]);
});
