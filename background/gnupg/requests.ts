import type { GnupgApi } from "../../src/protocol/api/gnupg.ts";
import type { Handlers } from "../handlers.ts";
import { linkKeys, listKeys } from "./linking.ts";

export const gnupg: Handlers<GnupgApi> = { "gnupg.list": listKeys, "gnupg.link": linkKeys };
