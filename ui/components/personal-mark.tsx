import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { PersonalMark } from "../../src/protocol/model/keys.ts";

/** Fills its `.marked` parent. It runs behind the words, so that a page cannot crop it out and put other words to it. */
export function MarkPattern({ mark: { hue, letters } }: { mark: PersonalMark }): JSX.Element {
  const id = useId();
  return (
    <svg class="mark" aria-hidden="true" style={{ color: `hsl(${hue} 75% var(--mark-lightness))` }}>
      <pattern id={id} width="52" height="26" patternUnits="userSpaceOnUse" patternTransform="rotate(-18)">
        <text x="2" y="18" font-size="15" font-weight="700" fill="currentColor">
          {letters}
        </text>
      </pattern>
      <rect width="100%" height="100%" fill={`url(#${id})`} />
    </svg>
  );
}
