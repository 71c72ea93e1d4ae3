import { addButtons } from "../compose/button.ts";
import { start } from "../start.ts";
import { gmail } from "../webmails/gmail/index.ts";

start([gmail], addButtons);
