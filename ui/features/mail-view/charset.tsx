import type { JSX } from "preact";
import { language, t } from "../../../src/i18n/i18n.ts";
import { Select } from "../../components/controls.tsx";

export const GUESS = "Windows-1252";

/** Each with languages that use it, since few people know a charset by its name. */
const CHARSETS: Readonly<Record<string, readonly string[]>> = {
  [GUESS]: ["en", "de", "es"],
  "ISO-8859-15": ["fr", "fi"],
  "ISO-8859-2": ["pl", "cs", "hu"],
  "Windows-1250": ["pl", "cs", "hu"],
  "Windows-1257": ["lt", "lv", "et"],
  "Windows-1254": ["tr"],
  "ISO-8859-7": ["el"],
  "Windows-1253": ["el"],
  "Windows-1251": ["ru", "uk", "bg"],
  "KOI8-U": ["ru", "uk"],
  "ISO-8859-5": ["ru", "bg"],
  "Windows-1255": ["he"],
  "Windows-1256": ["ar", "fa"],
  "Windows-874": ["th"],
  "Windows-1258": ["vi"],
  GB18030: ["zh-Hans"],
  Big5: ["zh-Hant"],
  Shift_JIS: ["ja"],
  "EUC-JP": ["ja"],
  "ISO-2022-JP": ["ja"],
  "EUC-KR": ["ko"],
  "UTF-8": [],
};

/** The guess gives each byte a character of its own, so it is undone here, with no request that the site could see. */
export function recode(text: string, charset: string): string {
  if (charset === GUESS) return text;
  const characters = new TextDecoder(GUESS).decode(Uint8Array.from({ length: 256 }, (_, octet) => octet));
  return new TextDecoder(charset).decode(Uint8Array.from(text, (character) => characters.indexOf(character)));
}

export function CharsetChoice({ value, onChange }: { value: string; onChange(charset: string): void }): JSX.Element {
  const names = new Intl.DisplayNames(language(), { type: "language" });
  const options = Object.entries(CHARSETS).map(([charset, languages]) => {
    const users = languages.map((code) => names.of(code)).join(", ");
    return [charset, users ? `${charset} (${users})` : charset] as const;
  });
  return (
    <div class="charset">
      <Select
        label={t("The character set is a guess. If letters look wrong, choose another.")}
        value={value}
        options={options}
        onChange={onChange}
      />
    </div>
  );
}
