import { readFileSync } from "node:fs";
import { scratch, succeed } from "../../support/process.ts";
import { demand, PASSWORD, USER_ID } from "./peer.ts";

/** `sqop` does what it can, since it takes passwords without a terminal, and `sq` does the rest. */
export function sequoiaPeer() {
  const files = scratch();
  const passwordFile = files.write(PASSWORD);
  const unlock = `--with-key-password=${passwordFile}`;
  const sqop = async (args, input) => (await succeed("sqop", args, { input })).stdout;
  const sq = async (args, input) => (await succeed("sq", args, { input })).stdout;
  const secretOf = (key) => files.write(key.secret);
  const publicOf = (key) => files.write(key.certificate.toBytes());
  async function withVerdict(key, work) {
    const report = files.path();
    const data = await work(`--verifications-out=${report}`);
    demand(new RegExp(key.fingerprint), readFileSync(report, "utf8"));
    return data;
  }
  return {
    async generate({ suite }) {
      if (!suite) return sqop(["generate-key", unlock, USER_ID]);
      const path = files.path();
      await sq([
        "key",
        "generate",
        "--cipher-suite",
        suite,
        "--cannot-authenticate",
        "--userid",
        USER_ID,
        "--export",
        path,
      ]);
      return new Uint8Array(readFileSync(path));
    },
    encrypt(data, { key, password }, { args = [], sqArgs }) {
      if (sqArgs)
        return sq(["encrypt", ...sqArgs, "--signer-key", secretOf(key), "--recipient-cert", publicOf(key)], data);
      const forKey = key ? [unlock, `--sign-with=${secretOf(key)}`, "--", publicOf(key)] : [];
      return sqop(["encrypt", ...args, ...(password ? [`--with-password=${passwordFile}`] : []), ...forKey], data);
    },
    decrypt(message, { key, unsigned }) {
      if (!key) return sqop(["decrypt", `--with-password=${passwordFile}`], message);
      const run = (...args) => sqop(["decrypt", unlock, ...args, "--", secretOf(key)], message);
      return unsigned ? run() : withVerdict(key, (report) => run(report, `--verify-with=${publicOf(key)}`));
    },
    sign(data, key, mode, { args = [] }) {
      const as = mode === "cleartext" ? ["--as=clearsigned"] : args;
      return sqop([mode === "detached" ? "sign" : "inline-sign", ...as, unlock, "--", secretOf(key)], data);
    },
    async verify(signed, key, mode, data) {
      if (mode !== "detached")
        return withVerdict(key, (report) => sqop(["inline-verify", report, publicOf(key)], signed));
      demand(
        new RegExp(key.fingerprint),
        String(Buffer.from(await sqop(["verify", files.write(signed), publicOf(key)], data))),
      );
    },
    close: () => files.remove(),
  };
}
