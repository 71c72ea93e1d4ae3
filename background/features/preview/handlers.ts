import type { PreviewApi } from "../../../src/protocol/requests/preview.ts";
import type { Handlers } from "../../platform/caller.ts";
import { archive } from "./archive.ts";
import { describeFile } from "./describe-file.ts";
import { saveMail, wholeEnvelope } from "./mail-copy.ts";
import { show, take } from "./window.ts";

export const preview: Handlers<PreviewApi> = {
  "preview.file": async ({ file }) => show(describeFile(file)),
  "preview.print": async (mail, caller) =>
    show({ kind: "print", envelope: await wholeEnvelope(mail, caller), signed: mail.signed, parts: mail.parts }),
  "preview.take": take,
  "save.mail": async (mail, caller) => saveMail({ ...mail, envelope: await wholeEnvelope(mail, caller) }),
  "save.files": async ({ subject, files }) => archive(subject, files),
};
