import { outlook } from "../adapters/outlook.ts";
import { start } from "../start.ts";

start(outlook);
