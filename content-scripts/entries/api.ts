import { servePageApi } from "../page-api/serve.ts";

Reflect.set(globalThis, "sealwax_pageApi", servePageApi);
