import { EventEmitter, once } from "node:events";
import { buffer } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";
import { HOST } from "./daemon.ts";

/** `from` and `to` are the envelope's addresses, so `to` includes Cc and Bcc. */
export type SentMail = { raw: Buffer; from: string; to: string[] };

/** Mail to this address fails. */
export const REFUSED = "nobody@example.org";

const WAIT_TIMEOUT = 15_000;

/** An SMTP server that keeps every mail and passes none on. */
export async function startSmtp() {
  const queue: SentMail[] = [];
  const arrivals = new EventEmitter();
  const smtp = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo: ({ address }, _, done) => done(address === REFUSED ? new Error("No such mailbox") : null),
    onData(stream, { envelope }, done) {
      buffer(stream).then((raw) => {
        queue.push({ raw, from: envelope.mailFrom.address, to: envelope.rcptTo.map(({ address }) => address) });
        arrivals.emit("mail");
        done();
      }, done);
    },
  });
  await once(smtp.listen(0, HOST), "listening");

  async function next(): Promise<SentMail> {
    const signal = AbortSignal.timeout(WAIT_TIMEOUT);
    while (queue.length === 0) {
      await once(arrivals, "mail", { signal }).catch(() => {
        throw new Error(`No mail was sent within ${WAIT_TIMEOUT / 1000} seconds.`);
      });
    }
    return queue.shift();
  }

  return { port: smtp.server.address().port, next, stop: () => new Promise<void>((resolve) => smtp.close(resolve)) };
}
