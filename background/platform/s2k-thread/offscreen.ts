/** Chromium's hidden page, which does no more than hold the thread. Only the service worker can post to it. */
import { startThread } from "./job.ts";

const thread = startThread();
navigator.serviceWorker.onmessage = ({ data, ports: [answer] }) => thread.run(data, answer);
