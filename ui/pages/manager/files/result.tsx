import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { groupFingerprint } from "../../../../src/protocol/model/keys.ts";
import type { PartStatus, SignatureInfo } from "../../../../src/protocol/model/read.ts";
import type { FileTask } from "../../../../src/protocol/requests/files.ts";
import type { ProblemCode } from "../../../../src/protocol/rpc/errors.ts";
import { Button, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { formatSize, saveFile } from "../../../components/files.tsx";
import { statusLine } from "../../../components/signature-status.ts";
import { explain } from "../../../lib/error-sentences/index.ts";
import { formatDay } from "../../../lib/format.ts";
import { useAction } from "../../../lib/hooks.ts";
import { rich } from "../../../lib/i18n-jsx.tsx";
import { FindKey } from "../discovery/find.tsx";
import type { Finished } from "./batch.ts";
import type { Job } from "./job.ts";

/** Where the usual sentence speaks of mail and its sender. */
const FAILURES: Partial<Record<ProblemCode, readonly [string, string]>> = {
  password: [t("This needs a password"), t("Enter it above, under “Decrypt”, and try again.")],
  "wrong-password": [t("Wrong password"), t("If you are sure of it, the file was damaged or changed.")],
  tampered: [t("This was changed after it was encrypted"), t("Sealwax gives out none of it. Get another copy.")],
  malformed: [t("This is damaged"), t("Part of it is missing or was changed. Get another copy.")],
};

function SavedMail(): JSX.Element {
  const { title, advice } = explain({ code: "saved-mail" });
  return (
    <Notice tone="warn" title={title}>
      {advice}
    </Notice>
  );
}

function Failure({ job, problem }: Finished): JSX.Element {
  if (problem?.code === "saved-mail") return <SavedMail />;
  const isForeign = problem?.code === "wrong-data" && job.task.kind === "open";
  const [title, advice] = isForeign
    ? [t("This is not encrypted or signed"), t("If it came with a signature file, verify the two together.")]
    : (problem && FAILURES[problem.code]) || [];
  return title ? (
    <Notice tone="bad" title={title}>
      <p>{advice}</p>
      {problem?.detail && <p class="small">{problem.detail}</p>}
    </Notice>
  ) : (
    <ProblemNotice problem={problem} />
  );
}

/** Each signature has a line of its own: a file can have several signers, and none is its sender. */
function Status({ status, signature }: { status: PartStatus; signature?: SignatureInfo }): JSX.Element {
  const { tone, title, note } = statusLine({ ...status, signatures: signature ? [signature] : [] });
  const { fingerprint, created } = signature ?? {};
  return (
    <Notice tone={tone} title={title}>
      <p>{signature?.state === "bad" ? t("This is not what was signed. Do not trust it.") : note}</p>
      {fingerprint && created !== undefined && (
        <p class="small">
          {t("Key {fingerprint}, on {day}", { fingerprint: groupFingerprint(fingerprint), day: formatDay(created) })}
        </p>
      )}
      {signature?.state === "unknown-key" && fingerprint && <FindKey initial={fingerprint} />}
    </Notice>
  );
}

const MAX_SHOWN_BYTES = 1 << 20;

/** What is too long to show, or is no text, can only be saved. */
function Text({ content }: { content: Blob }): JSX.Element | null {
  const [text, setText] = useState<string>();
  const [isCopied, setCopied] = useState(false);
  const action = useAction();
  useEffect(() => {
    if (content.size > MAX_SHOWN_BYTES) return;
    const decode = (bytes: ArrayBuffer): string => new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    content
      .arrayBuffer()
      .then(decode)
      .then(setText, () => {});
  }, [content]);
  if (text === undefined) return null;
  const copy = (): Promise<void> => action.run(() => navigator.clipboard.writeText(text).then(() => setCopied(true)));
  return (
    <>
      <textarea class="input" rows={10} dir="auto" readOnly autocomplete="off" aria-label={t("Result")} value={text} />
      <ProblemNotice problem={action.problem} />
      <div class="row">
        <Button onClick={copy}>{t("Copy")}</Button>
        <span class="muted" role="status">
          {isCopied && t("Copied")}
        </span>
      </div>
    </>
  );
}

const NOTES: Partial<Record<FileTask["kind"], string>> = {
  encrypt: t("This is the encrypted copy. The original is still on your disk, unencrypted."),
  sign: t("This is the signature alone. Send it together with the file."),
};

/** What a result was made of, where its heading does not say so. */
function Origin({ job: { task, signatureName, place }, heading }: { job: Job; heading?: string }): JSX.Element {
  const line = (content: ComponentChildren): JSX.Element => <p class="small muted">{content}</p>;
  const isRenamed = task.kind === "open" && task.name && task.name !== heading;
  return (
    <>
      {signatureName && line(rich("Signature file: {name}", { name: <bdi>{signatureName}</bdi> }))}
      {isRenamed && line(rich("Opened from: {name}", { name: <bdi>{task.name}</bdi> }))}
      {place && line(t("Message {number} of {count}", place))}
    </>
  );
}

export function Result(finished: Finished): JSX.Element {
  const { job, output } = finished;
  const { name, status, content } = output ?? {};
  const isText = job.task.name === undefined;
  const heading = name ?? job.task.name;
  const signatures = status && (status.signatures.length > 0 ? status.signatures : [undefined]);
  return (
    <li class="card stack">
      <div class="row">
        <h3 class="grow">
          <bdi>{isText ? t("Your text") : heading}</bdi>
        </h3>
        {name && content && (
          <>
            <span class="muted small">{formatSize(content.size)}</span>
            <Button look={isText ? undefined : "primary"} icon="save" onClick={() => saveFile(name, content)}>
              {t("Save")}
              <span class="unseen"> {name}</span>
            </Button>
          </>
        )}
      </div>
      <Origin job={job} heading={heading} />
      {!output && <Failure {...finished} />}
      {status && signatures?.map((signature, i) => <Status key={i} status={status} signature={signature} />)}
      {job.leftOut === "mail" && <SavedMail />}
      {job.leftOut === "text" && (
        <Notice tone="warn">
          {t("The text outside the BEGIN and END lines is left out. This result says nothing about it.")}
        </Notice>
      )}
      {name?.startsWith(".") && (
        <p class="muted">{t("Browsers drop the dot at the start of a name. Put it back after saving the file.")}</p>
      )}
      {name && !isText && NOTES[job.task.kind] && <p class="muted">{NOTES[job.task.kind]}</p>}
      {name && content && isText && <Text content={content} />}
    </li>
  );
}
