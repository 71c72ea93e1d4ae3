/** A client of the Assuan protocol: "Implementation" in libassuan's manual. Lines are held as one character for each octet. */
import { once } from "node:events";
import { readFile, stat } from "node:fs/promises";
import { connect, type Socket } from "node:net";
import { GnupgFailure } from "./failure.ts";

const MAX_LINE = 1000;
/** So many octets fit a data line even if each has to be escaped. */
const DATA_PER_LINE = 320;

/** The server's own refusal. `number` is libgpg-error's, without the part that names its source. */
export class AssuanError extends Error {
  readonly number: number;

  constructor(number: number, description: string) {
    super(description);
    this.number = number;
  }
}

export interface Response {
  readonly data: Uint8Array;
  /** The last status line of each keyword. */
  readonly status: ReadonlyMap<string, string>;
}

export function percentEscape(text: string, special = /[%\r\n\\]/g): string {
  return text.replace(special, (one) => `%${one.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
}

const percentDecode = (text: string): string =>
  text.replace(/%([\dA-F]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

async function* linesOf(socket: Socket): AsyncGenerator<string, void> {
  let rest = "";
  for await (const chunk of socket.setEncoding("latin1")) {
    const lines = (rest + chunk).split("\n");
    if (lines.some(({ length }) => length > MAX_LINE + 1)) throw new Error("it sent a line that is too long");
    rest = lines.pop() ?? "";
    yield* lines;
  }
}

/** A file in the socket's place redirects to another socket or, on Windows, holds a local port and a proof of access. */
async function openSocket(path: string): Promise<Socket> {
  const file = (await stat(path)).isFile() ? await readFile(path) : undefined;
  const redirect = /^%Assuan%\nsocket=(.+)/.exec(String(file))?.[1];
  const port = /^\d+(?=\n)/.exec(String(file))?.[0];
  const socket = port
    ? connect(Number(port), "127.0.0.1")
    : connect({ path: redirect?.replace(/\$\{(\w+)\}/g, (_, name) => process.env[name] ?? "") ?? path });
  await once(socket, "connect");
  if (file && port) socket.write(file.subarray(port.length + 1));
  return socket;
}

export class Assuan {
  readonly #socket: Socket;
  readonly #lines: AsyncGenerator<string, void>;

  private constructor(socket: Socket) {
    this.#socket = socket;
    this.#lines = linesOf(socket);
  }

  static async connect(path: string): Promise<Assuan> {
    const client = new Assuan(await openSocket(path));
    await client.#response({});
    return client;
  }

  /** Sends one command, and answers the server's inquiries from `answers`. The caller escapes the parameters. */
  async request(command: string, answers: Readonly<Record<string, Uint8Array>> = {}): Promise<Response> {
    if (/[\r\n]/.test(command) || Buffer.byteLength(command) >= MAX_LINE)
      throw new AssuanError(0, "The request does not fit on one line");
    this.#socket.write(`${command}\n`);
    return this.#response(answers);
  }

  close(): void {
    this.#socket.destroy();
  }

  async #line(): Promise<string> {
    const { value } = await this.#lines.next().catch(({ message }) => {
      throw new GnupgFailure("no-agent", message);
    });
    if (typeof value !== "string") throw new GnupgFailure("no-agent", "it closed the connection");
    return value;
  }

  #answer(data: Uint8Array | undefined): void {
    for (let i = 0; data && i < data.length; i += DATA_PER_LINE) {
      const octets = Buffer.from(data.subarray(i, i + DATA_PER_LINE)).toString("latin1");
      this.#socket.write(`D ${percentEscape(octets)}\n`, "latin1");
    }
    this.#socket.write(data ? "END\n" : "CAN\n");
  }

  async #response(answers: Readonly<Record<string, Uint8Array>>): Promise<Response> {
    let data = "";
    const status = new Map<string, string>();
    for (;;) {
      const line = await this.#line();
      const [kind, keyword, ...words] = line.trimEnd().split(" ");
      const rest = Buffer.from(words.join(" "), "latin1").toString();
      if (kind === "OK") return { data: Uint8Array.from(Buffer.from(data, "latin1")), status };
      if (kind === "ERR") throw new AssuanError(Number(keyword) & 0xffff, rest.replace(/ <.*>$/, ""));
      if (kind === "D") data += percentDecode(line.slice(2));
      if (kind === "S") status.set(keyword, rest);
      if (kind === "INQUIRE") this.#answer(answers[keyword]);
    }
  }
}
