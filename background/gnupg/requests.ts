import type { GnupgApi } from "../../src/protocol/api/gnupg.ts";
import type { Handlers } from "../handlers.ts";

export const gnupg: Handlers<GnupgApi> = {};
