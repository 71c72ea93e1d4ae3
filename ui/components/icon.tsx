import type { JSX } from "preact";

const BODY = "M6 11h12a1 1 0 0 1 1 1v8a1 1 0 0 1-1 1H6a1 1 0 0 1-1-1v-8a1 1 0 0 1 1-1z";
const CIRCLE = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z";

const PATHS = {
  locked: `${BODY}M8 11V7a4 4 0 0 1 8 0v4`,
  unlocked: `${BODY}M8 11V7a4 4 0 0 1 7.6-1.7`,
  good: `${CIRCLE}M8 12.5l2.8 2.8L16 9.5`,
  plain: `${CIRCLE}M12 11v5M12 8v.1`,
  warn: "M12 4l9.5 16h-19zM12 10v4M12 17v.1",
  bad: `${CIRCLE}M9 9l6 6M15 9l-6 6`,
  key: "M8 11a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM11.3 12.3L20 4M16.5 7.5l3 3",
  pen: "M4 20l1-4.5L16.5 4l3.5 3.5L8.5 19zM14 6.5l3.5 3.5",
  bold: "M7 5h6a3.5 3.5 0 0 1 0 7H7zM7 12h7a3.5 3.5 0 0 1 0 7H7z",
  italic: "M10 5h8M6 19h8M14 5l-4 14",
  numbers: "M11 7h9M11 17h9M4 5l2-1v6M4 14.5c1-1.5 4-.5 2.5 1.5L4 20h3.5",
  bullets: "M10 6h10M10 12h10M10 18h10M4.5 6h.5M4.5 12h.5M4.5 18h.5",
  quote: "M5 5v14M10 8h10M10 12h10M10 16h6",
  link: "M9 8H7a4 4 0 0 0 0 8h2M15 8h2a4 4 0 0 1 0 8h-2M9 12h6",
  picture: "M4 5h16v14H4zM4 16l5-5 7 8M15.5 9.5h.1",
  todo: CIRCLE,
  share: "M12 15V4M7.5 8.5L12 4l4.5 4.5M5 14v6h14v-6",
  save: "M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 20h14",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function Logo({ size = 26 }: { size?: number }): JSX.Element {
  return <img src="icons/seal.svg" alt="" width={size} height={size} />;
}
