/** The port to `sealwax connect`'s native-messaging host. The browser starts one process for each request. */
import browser from "webextension-polyfill";
import { HOST_NAME, type HostApi, type HostPiece, type HostReply } from "../../src/protocol/requests/native.ts";
import type { Input, Output } from "../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";

export async function askHost<Name extends keyof HostApi>(
  name: Name,
  input: Input<HostApi[Name]>,
): Promise<Output<HostApi[Name]>> {
  if (!(await browser.permissions.contains({ permissions: ["nativeMessaging"] })))
    throw new ExtensionError("host-not-allowed");
  // Chromium gives the function only to a worker that started with the permission, and a worker cannot restart itself.
  if (!browser.runtime.connectNative) throw new ExtensionError("host-pending");
  const port = browser.runtime.connectNative(HOST_NAME);
  const text = await new Promise<string>((resolve, reject) => {
    let received = "";
    port.onMessage.addListener((message) => {
      const { piece, last } = message as HostPiece;
      received += piece;
      if (last) resolve(received);
    });
    port.onDisconnect.addListener(() =>
      reject(new ExtensionError("no-host", (port.error ?? browser.runtime.lastError)?.message)),
    );
    port.postMessage({ name, input });
  });
  port.disconnect();
  const { output, problem }: HostReply = JSON.parse(text);
  if (problem) throw new ExtensionError(problem.code, problem.detail);
  return output as Output<HostApi[Name]>;
}
