/** What Sealwax asks of gpg-agent: "Agent's Assuan Protocol" in GnuPG's manual. The agent asks for the PIN itself. */
import { spawnSync } from "node:child_process";
import { isatty } from "node:tty";
import { toHex } from "../../openpgp/bytes.ts";
import { Assuan, AssuanError, percentEscape, type Response } from "./assuan.ts";
import { GnupgFailure, problemOf } from "./failure.ts";
import { runGnupg } from "./programs.ts";

/** Invalid data, bad data, a failed decryption and a bad encoding: the ciphertext is not for this key. */
const NOT_FOR_KEY = [79, 89, 152, 155];

function terminal(): string | undefined {
  if (process.env.GPG_TTY || !isatty(2)) return process.env.GPG_TTY;
  return spawnSync("tty", { stdio: [2, "pipe", "ignore"], encoding: "utf8" }).stdout?.trim();
}

/** Where the PIN prompt has to appear. The agent may have been started from another terminal, or before the desktop. */
function promptOptions(): string[] {
  const { env } = process;
  const passed = ["WAYLAND_DISPLAY", "XDG_SESSION_TYPE", "DBUS_SESSION_BUS_ADDRESS", "PINENTRY_USER_DATA"];
  const options = [
    ["ttyname", terminal()],
    ["ttytype", env.TERM],
    ["display", env.DISPLAY],
    ["xauthority", env.XAUTHORITY],
    ["lc-ctype", env.LC_ALL || env.LC_CTYPE || env.LANG],
    ...passed.map((name) => [`putenv=${name}`, env[name]]),
  ];
  return options.flatMap(([name, value]) => (value ? `OPTION ${name}=${value}` : []));
}

/** A refusal is an answer too: a forwarded agent refuses options, and all that tells of its cards. */
function unlessRefused(response: Promise<Response>): Promise<Response | undefined> {
  return response.catch((error) => (error instanceof AssuanError ? undefined : Promise.reject(error)));
}

export class Agent {
  readonly #socketPath: string;

  private constructor(socketPath: string) {
    this.#socketPath = socketPath;
  }

  /** The agent of `GNUPGHOME`, started if it is not running. */
  static async find(): Promise<Agent> {
    const agent = new Agent(String(await runGnupg("gpgconf", ["--list-dirs", "agent-socket"])).replace(/\r?\n$/, ""));
    return agent.#session(async () => agent);
  }

  /** Each job has a connection of its own, so that none is open while the command waits for its input. */
  async #session<T>(job: (assuan: Assuan) => Promise<T>): Promise<T> {
    const connect = (): Promise<Assuan> => Assuan.connect(this.#socketPath);
    const assuan = await connect()
      .catch(() => runGnupg("gpgconf", ["--launch", "gpg-agent"]).then(connect))
      .catch((error) => {
        throw error instanceof GnupgFailure ? error : new GnupgFailure("no-agent", error.message);
      });
    return job(assuan).finally(() => assuan.close());
  }

  /** Where the agent has the key, if it does. */
  placeOf(grip: string): Promise<"card" | "disk" | undefined> {
    return this.#session(async (assuan) => {
      if (!(await unlessRefused(assuan.request(`HAVEKEY ${grip}`)))) return undefined;
      return (await cardOf(assuan, grip)) ? "card" : "disk";
    });
  }

  /** `prompt` stands above the field for a passphrase. A card has a text of its own. */
  #use<T>(grip: string, prompt: string, operation: (assuan: Assuan) => Promise<T>): Promise<T> {
    return this.#session(async (assuan) => {
      // The agent fills in what follows a percent sign, so one that is meant has to be doubled.
      const description = percentEscape(prompt.replaceAll("%", "%%"), /[%+\r\n\\]/g).replaceAll(" ", "+");
      for (const line of [...promptOptions(), `SETKEYDESC ${description}`]) await unlessRefused(assuan.request(line));
      try {
        await assuan.request(`SETKEY ${grip}`);
        return await operation(assuan);
      } catch (error) {
        if (!(error instanceof AssuanError)) throw error;
        const problem = problemOf(error.number);
        // The agent asks for a missing card in a prompt too, and reports its dismissal as it would a PIN prompt's.
        const isMissing = problem === "pin-cancelled" && (await isCardMissing(assuan, grip));
        throw new GnupgFailure(isMissing ? "no-card" : problem, error.message);
      }
    });
  }

  /** For the SHA-2 hashes, Libgcrypt's numbers are OpenPGP's. */
  sign(grip: string, prompt: string, hash: number, digest: Uint8Array): Promise<Response> {
    return this.#use(grip, prompt, async (assuan) => {
      await assuan.request(`SETHASH ${hash} ${toHex(digest)}`);
      return assuan.request("PKSIGN");
    });
  }

  /** Gives nothing if the ciphertext is not for the key. */
  decrypt(grip: string, prompt: string, ciphertext: Uint8Array): Promise<Response | undefined> {
    return this.#use(grip, prompt, (assuan) =>
      assuan
        .request("PKDECRYPT", { CIPHERTEXT: ciphertext })
        .catch((error) => (NOT_FOR_KEY.includes(error.number) ? undefined : Promise.reject(error))),
    );
  }
}

/** The serial number of the card that holds the key, if one does. */
async function cardOf(assuan: Assuan, grip: string): Promise<string | undefined> {
  const info = await unlessRefused(assuan.request(`KEYINFO ${grip}`));
  const [, place, serial] = info?.status.get("KEYINFO")?.split(" ") ?? [];
  return place === "T" ? serial : undefined;
}

async function isCardMissing(assuan: Assuan, grip: string): Promise<boolean> {
  const serial = await cardOf(assuan, grip);
  return !!serial && !(await unlessRefused(assuan.request(`SCD SERIALNO --demand=${serial}`)));
}
