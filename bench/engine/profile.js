/** Where the time of a row goes, by Chromium's sampling profiler. */
const ROUNDS = 10;
const SHOWN = 12;

/** Gives each function's own milliseconds in one operation, the largest first, and then the rest and the sum. */
export async function profileOf({ call, profiler }, contestant) {
  const sums = new Map();
  let operation = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const stop = await profiler();
    operation += (await call("run", contestant)) / ROUNDS;
    for (const { hitCount, callFrame } of (await stop()).nodes) {
      const { functionName, url } = callFrame;
      if (functionName === "(idle)") continue;
      const name = url ? `\`${functionName || "(anonymous)"}\`` : `The browser: ${functionName}`;
      sums.set(name, (sums.get(name) ?? 0) + hitCount);
    }
    await call("check", contestant);
  }
  const sum = (entries) => entries.reduce((total, [, samples]) => total + samples, 0);
  const sorted = [...sums].sort(([, a], [, b]) => b - a);
  const rest = sorted.slice(SHOWN);
  const rows = [...sorted.slice(0, SHOWN), [`${rest.length} other functions`, sum(rest)], ["All", sum(sorted)]];
  return rows.map(([name, samples]) => ({
    name,
    share: samples / sum(sorted),
    ms: (operation * samples) / sum(sorted),
  }));
}
