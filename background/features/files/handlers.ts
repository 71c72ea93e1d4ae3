import type { ByteStream } from "../../../src/openpgp/chunks.ts";
import type { FilesApi, FileTask } from "../../../src/protocol/requests/files.ts";
import { fromBase64, toBase64 } from "../../../src/protocol/rpc/base64.ts";
import type { Handlers } from "../../platform/caller.ts";
import { openFile, verifyFile } from "./decrypt-verify.ts";
import { identify } from "./identify.ts";
import { cancelJob, readFromJob, startJob, type Work, writeToJob } from "./jobs.ts";
import { encryptFile, signFile } from "./sign-encrypt.ts";

function perform(task: FileTask, input: ByteStream): Work {
  switch (task.kind) {
    case "encrypt":
      return encryptFile(task, input);
    case "sign":
      return signFile(task, input);
    case "open":
      return openFile(task, input);
    case "verify":
      return verifyFile(task, input);
  }
}

export const files: Handlers<FilesApi> = {
  "file.start": async (task) => startJob((input) => perform(task, input)),
  "file.write": ({ id, data }) => writeToJob(id, data === undefined ? undefined : fromBase64(data)),
  async "file.read"({ id }, { signal }) {
    const { done, value } = await readFromJob(id, signal);
    return done ? { result: value } : { data: toBase64(value) };
  },
  "file.cancel": async ({ id }) => cancelJob(id),
  "file.identify": ({ name, data }) => identify(fromBase64(data), name),
};
