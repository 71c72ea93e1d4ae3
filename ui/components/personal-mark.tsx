/** The personal mark, by which the user tells Sealwax's frames from a page's imitation: a colour, a pattern and letters. */
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { t } from "../../src/i18n/i18n.ts";
import type { PersonalMark } from "../../src/protocol/model/keys.ts";

/** Waves, rings, stripes and zigzags, each of which repeats after 24 pixels. */
const TILES = [
  "M-12 12q6 9 12 0t12 0t12 0t12 0",
  "M12 6a6 6 0 1 0 0 12a6 6 0 0 0 0-12",
  "M-6 6L6-6M0 24L24 0M18 30L30 18",
  "M-12 7L0 17L12 7L24 17L36 7",
];

const tileOf = (letters: string): string =>
  TILES[[...letters].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % TILES.length];

/** Fills its `.marked` parent. It runs behind the words, so that a page cannot crop it out and put other words to it. */
export function MarkPattern({ mark: { hue, letters } }: { mark: PersonalMark }): JSX.Element {
  const id = useId();
  return (
    <svg class="mark" aria-hidden="true" style={{ color: `hsl(${hue} 70% var(--mark-lightness))` }}>
      <pattern id={id} width="24" height="24" patternUnits="userSpaceOnUse">
        <path d={tileOf(letters)} fill="none" stroke="currentColor" stroke-width="5" />
      </pattern>
      <rect width="100%" height="100%" fill={`url(#${id})`} />
    </svg>
  );
}

export function MarkBadge({ mark: { hue, letters } }: { mark: PersonalMark }): JSX.Element {
  return (
    <b class="mark-badge" title={t("Your personal mark")} style={{ background: `hsl(${hue} 60% 27%)` }}>
      {letters}
    </b>
  );
}
