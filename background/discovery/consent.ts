import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { openWindow } from "../platform/windows.ts";

/**
 * Asks for the user's consent to look-ups or, with `origin`, for the browser's permission. That takes a window: a page
 * could cover a frame, and Firefox lets no frame ask.
 */
export async function openConsent({ address = "", origin = "" }): Promise<void> {
  await openWindow("consent", String(new URLSearchParams({ address, origin })));
}

/** Fails with `error`, after asking for the permission if that is what was missing. */
export async function failAsking(error: unknown): Promise<never> {
  if (error instanceof ExtensionError && error.code === "needs-permission") await openConsent({ origin: error.detail });
  throw error;
}
