import { manifest, readShared } from "./shared-data.ts";

/** The mails of other programs, each with its source and the files of its keys. */
export const SHARED_MAILS = manifest("mail").map((entry) => ({
  ...entry,
  raw: readShared("mail", entry.files.mail),
  key: entry.files.key && readShared("mail", entry.files.key),
  cert: entry.files.cert && readShared("mail", entry.files.cert),
}));
