import { start } from "../start.ts";
import { roundcube } from "../webmails/roundcube/index.ts";

start([roundcube]);
