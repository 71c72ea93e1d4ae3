/** A file that is attached together with its detached signature. */
import { mentionsCleartext } from "../openpgp/armor/cleartext.ts";
import { attempt } from "../openpgp/errors.ts";
import { groupBy } from "../openpgp/group-by.ts";
import { crlfConverter } from "../openpgp/signature/line-ends.ts";
import { signatureBodies } from "../openpgp/signature/signature.ts";
import { type Collector, newPart } from "./collector.ts";
import { isBinary } from "./file-type.ts";
import { checkDetached } from "./layers.ts";
import type { Attachment, Part } from "./part.ts";

const ENDING = /\.(sig|sign|asc|pgp|gpg)$/i;

const isSignature = ({ data }: Attachment): boolean =>
  !mentionsCleartext(data) && !(attempt(() => signatureBodies(data)) instanceof Error);

/** Mail changes the line ends of a text file that is not in base64. */
function* lineEndsOf(data: Uint8Array): Generator<Uint8Array> {
  yield data;
  if (isBinary(data)) return;
  yield data.filter((octet, i) => octet !== 13 || data[i + 1] !== 10);
  yield crlfConverter()(data);
}

async function signedFile(
  collector: Collector,
  file: Attachment,
  candidates: readonly Attachment[],
  around: Part,
): Promise<Part> {
  const results = [];
  for (const { data } of candidates)
    results.push(await checkDetached(collector, lineEndsOf(file.data), data, around.recipient));
  // Two files may have one name, and then each has a signature that is not its own.
  const holding = results.filter(({ signatures }) => signatures.some(({ correct }) => correct));
  const { data } = holding[0] ?? file;
  const fitting = holding.length > 0 ? holding.filter((result) => result.data.length === data.length) : results;
  const place = around.place === "attached" ? "attached" : "file";
  const part = newPart(around, { place, signatures: fitting.flatMap(({ signatures }) => signatures) });
  part.attachments.push({ ...file, data });
  return part;
}

/** Lists each such file once more, as a part under the status of that signature. */
export async function checkSignedFiles(collector: Collector): Promise<void> {
  for (const part of [...collector.parts]) {
    const names = new Set(part.attachments.map(({ name }) => name));
    const targetOf = ({ name }: Attachment): string => name.replace(ENDING, "");
    const signatures = part.attachments.filter(
      (file) => ENDING.test(file.name) && names.has(targetOf(file)) && isSignature(file),
    );
    const byTarget = groupBy(signatures, targetOf);
    for (const file of part.attachments) {
      const candidates = byTarget.get(file.name);
      if (candidates) collector.show(await signedFile(collector, file, candidates, part));
    }
  }
}
