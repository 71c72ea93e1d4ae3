/** Rounds, and rows of a table in Markdown. */

export const isWanted = (name) =>
  new RegExp(process.argv.slice(2).find((one) => !one.startsWith("--")) ?? "", "i").test(name);
export const time = (ms) => `${Math.round(ms).toLocaleString("en")} ms`;
export const verdict = (target, isMet) => (isMet ? target : `${target}, missed`);
export const line = (...cells) => console.log(`| ${cells.join(" | ")} |`);

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median of each figure that `measure` gives. */
export async function medians(count, measure) {
  const results = [];
  for (let i = 0; i < count; i++) results.push(await measure());
  return Object.fromEntries(Object.keys(results[0]).map((name) => [name, median(results.map((one) => one[name]))]));
}
