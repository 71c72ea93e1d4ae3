import { roundcube } from "../adapters/roundcube.ts";
import { start } from "../start.ts";

start(roundcube);
