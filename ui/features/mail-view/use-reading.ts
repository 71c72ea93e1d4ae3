/** Connects a `Reading` to the worker, its broadcasts, and the frame's place in the page. */
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { MailSource, Position } from "../../../src/protocol/requests/read.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { useBroadcast, withRetry } from "../../lib/hooks.ts";
import { readMail } from "./read-mail.ts";
import { Reading, type Shown } from "./reading.ts";

/** Milliseconds. A mail whose source is slow to come holds up the others no longer. */
const LONGEST_TURN = 1000;

function inTurn(task: () => Promise<void>): void {
  const turn = (): Promise<unknown> => Promise.race([task(), new Promise((end) => setTimeout(end, LONGEST_TURN))]);
  // A frame in a page on plain HTTP has no locks, and one whose storage is blocked is refused them.
  (navigator.locks?.request("reading out of view", turn) ?? Promise.reject()).catch(task);
}

/** `loaded` is how many bytes of the mail's source have arrived. */
export function useReading(source: MailSource, position: Position): Shown & { readonly loaded: number } {
  const [shown, show] = useState<Shown>({});
  const [loaded, setLoaded] = useState(0);
  const request = useRef({ ...source, position });
  request.current = { ...source, position };
  const isInView = useRef(true);
  const [reading] = useState(
    () =>
      new Reading({
        read: () => withRetry(() => readMail(request.current, setLoaded)),
        session: () => withRetry(() => ask("mail.session", { token: source.token })),
        show,
        isInView: () => isInView.current,
        inTurn,
        get isFile() {
          return !!source.file || request.current.position.count > 1;
        },
      }),
  );
  useBroadcast(["locking"], () => reading.onLocking());
  useBroadcast(["vault"], () => reading.onVault());
  useBroadcast(["keyring", "remembering"], () => reading.onKeyring());
  useBroadcast(["mark", "deadline", "sites"], () => reading.onSession());
  // The question does not wait for the first paint.
  useLayoutEffect(() => void reading.read(), [position.index, position.count]);
  useLayoutEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      isInView.current = entries[entries.length - 1].isIntersecting;
      if (isInView.current) reading.onInView();
    });
    observer.observe(document.documentElement);
    return () => {
      observer.disconnect();
      reading.stop();
    };
  }, []);
  return { ...shown, loaded };
}
