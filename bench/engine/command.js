/** The command's time and peak resident memory, from start to exit. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../../scripts/lib/run.js";
import { SIZES } from "./rows.js";

const PROFILES = { "SEIPD v1": "compatible", "SEIPD v2": "rfc9580" };
const FORMS = { binary: "--no-armor", armored: "" };
const INPUTS = { file: (line) => `${line} < message`, pipe: (line) => `cat message | ${line}` };
const REPORTER = `process.on("exit", () => require("node:fs").writeFileSync("peak", \`\${process.resourceUsage().maxRSS}\`));`;

export async function* commandRows(isWanted) {
  const cwd = mkdtempSync(join(tmpdir(), "sealwax-"));
  const env = { ...process.env, NODE: process.execPath, SEALWAX: join(ROOT, "dist/cli/sealwax.js") };
  const define = `sealwax() { "$NODE" --require ./reporter.cjs "$SEALWAX" "$@"; }`;
  const sh = (script) =>
    execFileSync("bash", ["--norc", "-eo", "pipefail", "-c", `${define}; ${script}`], { cwd, env });

  function measure(length, profile, form, inputs) {
    sh(`head -c ${length} /dev/urandom > data; sealwax generate-key --profile=${profile} Alice > key
      sealwax extract-cert < key > cert; sealwax encrypt ${form} --sign-with=key cert < data > message`);
    return inputs.map((input) => {
      const start = performance.now();
      sh(INPUTS[input]("sealwax decrypt --verify-with=cert --verifications-out=verified key > plain"));
      const ms = performance.now() - start;
      sh("cmp data plain; test -s verified; rm plain verified");
      return { ms, bytes: 1024 * readFileSync(join(cwd, "peak"), "utf8") };
    });
  }

  try {
    writeFileSync(join(cwd, "reporter.cjs"), REPORTER);
    for (const [format, profile] of Object.entries(PROFILES)) {
      for (const [form, flag] of Object.entries(FORMS)) {
        const nameOf = (input) => `Command, ${form}, ${format}, from a ${input}: decrypt and verify`;
        const inputs = Object.keys(INPUTS).filter((input) => isWanted(nameOf(input)));
        if (inputs.length === 0) continue;
        const [small, large] = Object.values(SIZES).map((length) => measure(length, profile, flag, inputs));
        yield* inputs.map((input, i) => ({ name: nameOf(input), small: small[i], large: large[i] }));
      }
    }
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
