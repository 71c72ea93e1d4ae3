/** The editor's formats, each with its button and its keys. */
import type { JSX, TargetedKeyboardEvent } from "preact";
import { useEffect, useState } from "preact/hooks";
import type Squire from "squire-rte";
import { t } from "../../../src/i18n/i18n.ts";
import { Icon, type IconName } from "../../components/icon.tsx";

interface Tool {
  readonly label: string;
  readonly icon: IconName;
  /** The element that the selection is in when the format is on. */
  readonly tag?: string;
  /** With Ctrl or Command, in Squire's spelling. They are Gmail's. */
  readonly key?: string;
  use(isOn: boolean): unknown;
}

interface ToolbarProps {
  squire: Squire;
  disabled: boolean;
  onLink(): void;
  onPicture(): void;
}

const IS_MAC = navigator.userAgent.includes("Mac OS X");

function toolsOf({ squire, onLink, onPicture }: ToolbarProps): Tool[] {
  return [
    { label: t("Bold"), icon: "bold", tag: "B", key: "b", use: (isOn) => (isOn ? squire.removeBold() : squire.bold()) },
    {
      label: t("Italic"),
      icon: "italic",
      tag: "I",
      key: "i",
      use: (isOn) => (isOn ? squire.removeItalic() : squire.italic()),
    },
    {
      label: t("Numbered list"),
      icon: "numbers",
      tag: "OL",
      key: "Shift-7",
      use: (isOn) => (isOn ? squire.removeList() : squire.makeOrderedList()),
    },
    {
      label: t("Bulleted list"),
      icon: "bullets",
      tag: "UL",
      key: "Shift-8",
      use: (isOn) => (isOn ? squire.removeList() : squire.makeUnorderedList()),
    },
    {
      label: t("Quote"),
      icon: "quote",
      tag: "BLOCKQUOTE",
      key: "Shift-9",
      use: (isOn) => (isOn ? squire.decreaseQuoteLevel() : squire.increaseQuoteLevel()),
    },
    { label: t("Link"), icon: "link", key: "k", use: onLink },
    { label: t("Picture"), icon: "picture", use: onPicture },
  ];
}

const keysOf = (key: string): string =>
  [IS_MAC ? "⌘" : t("Ctrl"), ...key.split("-").map((one) => (one === "Shift" ? t("Shift") : one.toUpperCase()))].join(
    "+",
  );

/** It is one stop for Tab, and the arrow keys move within it. */
export function Toolbar(props: ToolbarProps): JSX.Element {
  const { squire, disabled } = props;
  const tools = toolsOf(props);
  const [stop, setStop] = useState(0);
  const [pressed, setPressed] = useState("");
  const isOn = ({ tag }: Tool): boolean => !!tag && squire.hasFormat(tag, null, squire.getSelection().cloneRange());

  useEffect(() => {
    const follow = (): void => setPressed(tools.map((tool) => Number(isOn(tool))).join(""));
    for (const type of ["cursor", "select", "input"]) squire.addEventListener(type, follow);
  }, [squire]);
  for (const tool of tools)
    if (tool.key)
      squire.setKeyHandler(`${IS_MAC ? "Meta" : "Ctrl"}-${tool.key}`, (_, event) => {
        event.preventDefault();
        tool.use(isOn(tool));
      });

  function move(event: TargetedKeyboardEvent<HTMLElement>): void {
    const next = { ArrowLeft: stop - 1, ArrowRight: stop + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    [...event.currentTarget.querySelectorAll("button")].at(next % tools.length)?.focus();
  }

  return (
    <div class="toolbar" role="toolbar" aria-label={t("Formatting")} onKeyDown={move}>
      {tools.map((tool, i) => (
        <button
          key={tool.icon}
          type="button"
          class="button quiet"
          aria-label={tool.label}
          aria-pressed={tool.tag ? pressed[i] === "1" : undefined}
          title={tool.key ? `${tool.label} (${keysOf(tool.key)})` : tool.label}
          tabIndex={i === stop ? 0 : -1}
          disabled={disabled}
          onFocus={() => setStop(i)}
          // The selection stays in the text.
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => tool.use(isOn(tool))}
        >
          <Icon name={tool.icon} />
        </button>
      ))}
    </div>
  );
}
