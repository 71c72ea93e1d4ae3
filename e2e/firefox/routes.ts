/** The replicas are written for Playwright's routes. This answers those from a real server, which Firefox can reach. */
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { text } from "node:stream/consumers";
import type { Browser } from "puppeteer-core";
import type { LoopbackHosts } from "../replicas/loopback.ts";

const TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css" };

/** Gives the `context` and the `hosts` for a replica, and the bodies that its pages have posted. */
export function routesOn(hosts: LoopbackHosts, browser: Browser) {
  const routes = [];
  const posted: { path: string; body: string }[] = [];

  const answer = (otherwise) => async (request, response) => {
    const url = new URL(request.url, `https://${request.headers.host}`);
    if (request.method === "POST") posted.push({ path: url.pathname, body: await text(request) });
    const route = {
      request: () => ({
        url: () => url.href,
        isNavigationRequest: () => request.headers["sec-fetch-mode"] === "navigate",
      }),
      continue: () => otherwise(request, response),
      fulfill({ status = 200, headers, path, json }) {
        response.writeHead(status, { ...headers, "content-type": path ? TYPES[extname(path)] : "application/json" });
        response.end(path ? readFileSync(path) : JSON.stringify(json));
      },
    };
    const { handler = route.continue } = routes.findLast(({ matches }) => matches(url)) ?? {};
    handler(route);
  };

  const context = {
    route(pattern, handler) {
      const isUnder = ({ href }) => href.startsWith(pattern.replace("**", ""));
      routes.push({ matches: typeof pattern === "string" ? isUnder : pattern, handler });
    },
    addCookies: (cookies) =>
      browser.setCookie(...cookies.map(({ url, ...cookie }) => ({ ...cookie, domain: new URL(url).host }))),
    on() {},
  };
  return { context, posted, hosts: { handle: (host, handler) => hosts.handle(host, answer(handler)) } };
}
