/** What an administrator has preset. docs/administration.md describes the policy. */
import browser from "webextension-polyfill";
import { type ManagedPolicy, parsePolicy } from "./parse-policy.ts";

/** A Chromium that has just started answers only once a page has loaded in view, even if it has no policy. */
const TIMEOUT_MS = 1000;

const listeners: (() => void)[] = [];
let firstAnswer: Promise<unknown> | undefined;
let isReadable = false;

// Firefox fails where no policy is installed, and has no managed storage on Android.
const policy = async (): Promise<Record<string, unknown>> =>
  (await browser.storage.managed?.get().catch(() => {})) ?? {};

function waitBriefly(): Promise<unknown> {
  let isLate = false;
  const answer = policy().then((entries) => {
    isReadable = true;
    if (isLate && Object.keys(entries).length > 0) for (const listener of listeners) listener();
  });
  return Promise.race([answer, new Promise((resolve) => setTimeout(resolve, TIMEOUT_MS))]).then(() => {
    isLate = true;
  });
}

/** Nothing is preset until the browser has answered. That errs towards fewer sites and fewer verified keys. */
export async function managedPolicy(): Promise<ManagedPolicy> {
  firstAnswer ??= waitBriefly();
  await firstAnswer;
  return parsePolicy(isReadable ? await policy() : {});
}

/** Calls `listener` when the policy changes, or arrives late. */
export function onPolicyChanged(listener: () => void): void {
  listeners.push(listener);
  browser.storage.managed?.onChanged.addListener(() => listener());
}
