import { gmail } from "../adapters/gmail.ts";
import { start } from "../start.ts";

start(gmail);
