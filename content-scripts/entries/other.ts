import { addButtonsLate } from "../compose/late-buttons.ts";
import { start } from "../start.ts";
import { roundcube } from "../webmails/roundcube/index.ts";
import { sogo } from "../webmails/sogo/index.ts";

start([roundcube, sogo], addButtonsLate);
