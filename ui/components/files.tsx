import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { language } from "../../src/i18n/i18n.ts";
import type { NamedFile } from "../../src/protocol/model/keys.ts";
import { toBase64 } from "../../src/protocol/rpc/base64.ts";

/** The type is fixed, so that the browser saves a file and never shows it as a page of the extension. */
export function saveFile(name: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function toNamedFile(file: File): Promise<NamedFile> {
  return { name: file.name, data: toBase64(new Uint8Array(await file.arrayBuffer())) };
}

interface PickerProps {
  label: string;
  multiple?: boolean;
  /** Gives all the files in a folder, and in those inside it. */
  folder?: boolean;
  onFiles(files: File[]): void;
}

export function FileButton({ label, multiple, folder, onFiles }: PickerProps): JSX.Element {
  const pick = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    const files = [...(input.files ?? [])];
    // Otherwise choosing the same file again would be no change.
    input.value = "";
    if (files.length > 0) onFiles(files);
  };
  return (
    <label class="button">
      {label}
      <input
        class="unseen"
        type="file"
        multiple={multiple}
        {...(folder && { webkitdirectory: true })}
        onChange={pick}
      />
    </label>
  );
}

export function DropZone({
  onFiles,
  look = "drop",
  children,
}: Pick<PickerProps, "onFiles"> & { look?: string; children: ComponentChildren }): JSX.Element {
  const [isOver, setOver] = useState(false);
  const drag = (event: DragEvent): void => {
    event.preventDefault();
    // A zone around this one would take the files too.
    event.stopPropagation();
    setOver(event.type === "dragover");
    const files = event.type === "drop" ? [...(event.dataTransfer?.files ?? [])] : [];
    if (files.length > 0) onFiles(files);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: dropping is a shortcut for the file button inside
    <div class={look} data-over={isOver} onDragOver={drag} onDragLeave={drag} onDrop={drag}>
      {children}
    </div>
  );
}

export function formatSize(bytes: number): string {
  const power = Math.min(3, Math.max(1, Math.floor(Math.log10(bytes) / 3)));
  const size = bytes / 1000 ** power;
  const unit = ["kilobyte", "megabyte", "gigabyte"][power - 1];
  return (power > 1 ? size : Math.ceil(size)).toLocaleString(language(), {
    style: "unit",
    unit,
    maximumFractionDigits: 1,
  });
}
