import { addButtons } from "../compose/button.ts";
import { start } from "../start.ts";
import { outlook } from "../webmails/outlook/index.ts";

start([outlook], addButtons);
