/**
 * Runs in the page's own world. An address that needs the page's header cannot be fetched again, so this copies the answer.
 * It looks only at requests that follow a click, never at their headers, and hands on only what may be OpenPGP.
 */
import {
  AFTER_CLICK,
  CLICK_EVENT,
  mayBeOpenPgp,
  nameIn,
  RESPONSE_EVENT,
  readIfOpenPgp,
} from "../../src/protocol/model/downloads.ts";

/** A script from before an update lives on and answers this, so that nothing is wrapped twice. */
const PRESENCE_EVENT = "sealwax-copying";

/** `copy` is called only for a file that may be wanted. The time of the request travels as that of the file. */
async function offer(header: (name: string) => string | null, copy: () => Response, started: number): Promise<void> {
  const [name, type] = [nameIn(header("content-disposition") ?? ""), header("content-type") ?? ""];
  const blob = mayBeOpenPgp(name, type) && (await readIfOpenPgp(copy(), name));
  if (!blob) return;
  const detail = new File([blob], name, { lastModified: started });
  document.dispatchEvent(new CustomEvent(RESPONSE_EVENT, { detail }));
}

export const isCopyingResponses = (): boolean =>
  !document.dispatchEvent(new Event(PRESENCE_EVENT, { cancelable: true }));

export function copyResponses(): void {
  if (isCopyingResponses()) return;
  document.addEventListener(PRESENCE_EVENT, (event) => event.preventDefault());
  let clicked = 0;
  document.addEventListener(CLICK_EVENT, () => {
    clicked = Date.now();
  });

  window.fetch = new Proxy(fetch, {
    apply(original, self, input) {
      const [answer, started]: [Promise<Response>, number] = [Reflect.apply(original, self, input), Date.now()];
      if (started - clicked > AFTER_CLICK) return answer;
      // The page gets a promise of its own, which fails as the original does.
      return answer.then((response) => {
        const copy = (): Response => response.clone();
        if (response.status === 200) offer((name) => response.headers.get(name), copy, started).catch(() => {});
        return response;
      });
    },
  });

  XMLHttpRequest.prototype.send = new Proxy(XMLHttpRequest.prototype.send, {
    apply(original, request: XMLHttpRequest, input) {
      const started = Date.now();
      function onEnd(): void {
        if (request.status !== 200 || /json|document/.test(request.responseType)) return;
        // Asking for a header that another origin does not expose would log an error.
        const lines = request.getAllResponseHeaders().split("\r\n");
        const header = (name: string): string =>
          lines
            .find((line) => line.startsWith(`${name}:`))
            ?.slice(name.length + 1)
            .trim() ?? "";
        offer(header, () => new Response(request.response), started).catch(() => {});
      }
      if (started - clicked <= AFTER_CLICK) request.addEventListener("loadend", onEnd, { once: true });
      return Reflect.apply(original, request, input);
    },
  });
}
