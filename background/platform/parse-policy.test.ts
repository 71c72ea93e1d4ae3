import { expect, test } from "vitest";
import { parsePolicy } from "./parse-policy.ts";

test("no policy presets nothing", () => {
  expect(parsePolicy({})).toEqual({ sites: [], introducers: [], passkeys: true, ignored: [] });
});

test.each([
  ["https://Mail.Example.org/roundcube/?_task=mail", "https://mail.example.org"],
  [" mail.example.org ", "https://mail.example.org"],
  ["mail.example.org:8443", "https://mail.example.org:8443"],
  ["http://[::1]:8080/", "http://[::1]:8080"],
  ["https://mail.example.org/*", "https://mail.example.org"],
  ["https://bücher.example", "https://xn--bcher-kva.example"],
])("the site %s is %s", (site, origin) => {
  expect(parsePolicy({ sites: [site, origin] })).toMatchObject({ sites: [origin], ignored: [] });
});

test.each(["https://*.example.org", "*://*/*", "<all_urls>", "file:///mail", "it@example.org", "two words", ""])(
  "%j is no site, and stops no other",
  (value) => {
    expect(parsePolicy({ sites: [value, "a.example"] })).toMatchObject({
      sites: ["https://a.example"],
      ignored: [{ reason: "site", value }],
    });
  },
);

test("a wrong type or name is reported, and a single entry needs no list", () => {
  const good = { domain: "example.org", key: "armor" };
  const policy = { sites: "a.example", keyServer: ["b"], keyserver: "c", introducers: [null, { domain: "d" }, good] };
  expect(parsePolicy(policy)).toEqual({
    sites: ["https://a.example"],
    introducers: [good],
    passkeys: true,
    ignored: [
      { reason: "name", value: "keyserver" },
      { reason: "key-server", value: '["b"]' },
      { reason: "introducer", value: "null" },
      { reason: "introducer", value: '{"domain":"d"}' },
    ],
  });
});

test("passkeys are turned off by false, and any other word for it is reported", () => {
  expect(parsePolicy({ passkeys: false })).toMatchObject({ passkeys: false, ignored: [] });
  expect(parsePolicy({ passkeys: "off" })).toMatchObject({
    passkeys: true,
    ignored: [{ reason: "switch", value: "off" }],
  });
});
