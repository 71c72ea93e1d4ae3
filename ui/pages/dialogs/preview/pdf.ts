/** pdf.js, which is loaded when a PDF is first shown. Its scripting sandbox is not shipped, so a file's script cannot run. */
import type * as PdfJs from "pdfjs-dist";
import { type Base64, fromBase64 } from "../../../../src/protocol/rpc/base64.ts";

const load = <Module>(name: string): Promise<Module> => import(new URL(`pdf/${name}.js`, location.href).href);

/** Character maps, fonts and picture decoders come as modules, since this page may fetch nothing. */
class BundledData {
  async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
    const { default: files } = await load<{ default: Record<string, Base64> }>(kind.replace(/Url$/, ""));
    if (!Object.hasOwn(files, filename)) throw new Error(`${filename} is not bundled`);
    return fromBase64(files[filename]);
  }
}

export interface Pdf {
  readonly document: PdfJs.PDFDocumentProxy;
  readonly TextLayer: typeof PdfJs.TextLayer;
}

/** `signal` ends the worker, and with it all that it holds of the file. */
export async function openPdf(data: Base64, password: string | undefined, signal: AbortSignal): Promise<Pdf> {
  const { getDocument, GlobalWorkerOptions, TextLayer } = await load<typeof PdfJs>("library");
  signal.throwIfAborted();
  const worker = new Worker("pdf/start-worker.js", { type: "module" });
  signal.addEventListener("abort", () => worker.terminate());
  GlobalWorkerOptions.workerPort = worker;
  const { promise } = getDocument({
    data: fromBase64(data),
    password,
    isEvalSupported: false,
    enableXfa: false,
    useWorkerFetch: false,
    BinaryDataFactory: BundledData,
  });
  const failure = new Promise<never>((_, reject) =>
    worker.addEventListener("error", ({ message }) => reject(new Error(message))),
  );
  return { document: await Promise.race([promise, failure]), TextLayer };
}
