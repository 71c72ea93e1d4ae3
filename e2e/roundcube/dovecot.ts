import { execFileSync } from "node:child_process";
import { chown, mkdir, writeFile } from "node:fs/promises";
import { connect } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { freePort, HOST, startDaemon } from "./daemon.ts";

export const PASSWORD = "correct-horse";

/** Dovecot refuses to handle mail as root, so root runs it as nobody and one configuration serves everyone. */
function unprivilegedAccount() {
  const name = process.getuid() === 0 ? ["nobody"] : [];
  const id = (flag: string) => execFileSync("id", [flag, ...name], { encoding: "utf8" }).trim();
  return { user: id("-un"), group: id("-gn"), uid: Number(id("-u")), gid: Number(id("-g")) };
}

const configuration = (folder: string, port: number, { user, group, uid, gid }) => `
protocols = imap
listen = ${HOST}
base_dir = ${folder}/run
state_dir = ${folder}/state
log_path = /dev/stderr
ssl = no
disable_plaintext_auth = no
auth_username_chars =
default_login_user = ${user}
default_internal_user = ${user}
default_internal_group = ${group}
first_valid_uid = ${uid}
first_valid_gid = ${gid}
mail_location = maildir:~/Maildir
mail_fsync = never
passdb {
  driver = static
  args = password=${PASSWORD}
}
userdb {
  driver = static
  args = uid=${uid} gid=${gid} home=${folder}/mail/%u
}
namespace inbox {
  inbox = yes
  mailbox Drafts {
    special_use = \\Drafts
    auto = subscribe
  }
  mailbox Sent {
    special_use = \\Sent
    auto = subscribe
  }
}
# Only root may chroot.
service anvil {
  chroot =
}
service imap-login {
  chroot =
  inet_listener imap {
    port = ${port}
  }
}
`;

/** Logs in, runs one IMAP command and returns the line that completes it. */
async function imap(port: number, address: string, command: string | Buffer) {
  const socket = connect(port, HOST);
  socket.setTimeout(10_000, () => socket.destroy(new Error("Dovecot did not answer.")));
  try {
    for await (const line of createInterface({ input: socket, crlfDelay: Number.POSITIVE_INFINITY })) {
      if (line.startsWith("* OK [CAPABILITY")) {
        socket.write(`login LOGIN "${address}" "${PASSWORD}"\r\n`);
      } else if (line.startsWith("login OK")) {
        socket.write(Buffer.concat(["run ", command, "\r\n"].map((part) => Buffer.from(part))));
      } else if (line.startsWith("run OK")) {
        return line;
      } else if (/^(login|run|\* BYE) /.test(line)) {
        throw new Error(`Dovecot refused: ${line}`);
      }
    }
    throw new Error("Dovecot closed the connection.");
  } finally {
    socket.destroy();
  }
}

export async function startDovecot(folder: string) {
  const account = unprivilegedAccount();
  const { uid, gid } = account;
  const port = await freePort();
  const file = join(folder, "dovecot.conf");
  await mkdir(folder);
  await writeFile(file, configuration(folder, port, account));
  await chown(folder, uid, gid);
  await chown(file, uid, gid);

  const daemon = await startDaemon("/usr/sbin/dovecot", ["-F", "-c", file], { uid, gid, cwd: folder }, () =>
    imap(port, "probe@example.org", "NOOP"),
  );

  async function append(address: string, rawMail: string | Uint8Array) {
    const mail = Buffer.from(rawMail);
    const reply = await imap(port, address, Buffer.concat([Buffer.from(`APPEND INBOX {${mail.length}+}\r\n`), mail]));
    return Number(reply.match(/\[APPENDUID \d+ (\d+)\]/)[1]);
  }

  return { ...daemon, port, append };
}
