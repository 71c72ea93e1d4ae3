import { SealwaxError } from "./errors.ts";

/** OpenPGP counts whole seconds since 1970. */
export function toSeconds(time: Date): number {
  if (!(time instanceof Date) || Number.isNaN(time.getTime())) {
    throw new SealwaxError("bad-argument", "The time is not a valid Date");
  }
  return Math.floor(time.getTime() / 1000);
}

export function fromSeconds(seconds: number): Date {
  return new Date(seconds * 1000);
}

export function addSeconds(time: Date, seconds: number): Date {
  return fromSeconds(toSeconds(time) + seconds);
}

/** The first of the deadlines, where `undefined` means never. */
export function earliest(deadlines: readonly (Date | undefined)[]): Date | undefined {
  return deadlines.reduce((first, next) => (!first || (next && next < first) ? next : first), undefined);
}

export function isoSeconds(time: Date): string {
  return time.toISOString().replace(/\.\d+Z$/, "Z");
}
