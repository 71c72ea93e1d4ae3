import type { HostProblem } from "../native.ts";

export type GnupgProblem = HostProblem | "card-click" | "no-host" | "host-not-allowed";

export type GnupgApi = Record<never, never>;
