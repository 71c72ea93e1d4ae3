import { copyResponses } from "../downloads/page-requests.ts";

copyResponses();
