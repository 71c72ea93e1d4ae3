/** GnuPG's machine-readable key listing, as its doc/DETAILS describes it. */
const dateIn = (field) => (field ? new Date(field * 1000) : undefined);
const unescaped = (field) => field.replace(/\\x(..)/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

export function readColons(text) {
  const keys = [];
  let last = {};
  for (const fields of text.split("\n").map((line) => line.split(":"))) {
    const [record, validity] = fields;
    const status = { e: "expired", r: "revoked", i: "invalid" }[validity] ?? "valid";
    const entry = { status, validity, created: dateIn(fields[5]), expires: dateIn(fields[6]), uses: fields[11] };
    if (record === "pub" || record === "sec") {
      last = { ...entry, secret: fields[14], userIds: [], subkeys: [] };
      keys.push(last);
    } else if (record === "sub" || record === "ssb") {
      last = { ...entry, secret: fields[14] };
      keys.at(-1).subkeys.push(last);
    } else if (record === "uid") keys.at(-1).userIds.push({ ...entry, value: unescaped(fields[9]) });
    else if (record === "fpr") last.fingerprint ??= fields[9];
  }
  return keys;
}

/** Options that stop GnuPG's clock at a time. */
export const fakedTime = (time) => ["--faked-system-time", `${time / 1000}!`];
