import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { Button } from "../../../components/controls.tsx";
import { formatSize } from "../../../components/files.tsx";
import type { Job } from "./job.ts";

/** Once all of the input is in, what is left cannot be measured: most encrypted files are checked only as a whole. */
export function Progress({ job, bytes, onCancel }: { job: Job; bytes: number; onCancel(): void }): JSX.Element {
  const { size } = job.input;
  const name = job.task.name ?? t("Your text");
  const isRead = bytes === size;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.querySelector("button")?.focus(), []);
  return (
    <div class="card row" ref={box}>
      <div class="grow stack tight">
        <p class="row">
          <bdi class="grow one-line" role="status">
            {name}
          </bdi>
          <span class="muted small">
            {isRead ? t("Finishing…") : t("{done} of {total}", { done: formatSize(bytes), total: formatSize(size) })}
          </span>
        </p>
        <progress key={isRead} aria-label={name} {...(!isRead && { value: bytes, max: size })} />
      </div>
      <Button onClick={onCancel}>{t("Cancel")}</Button>
    </div>
  );
}
