import type { ComponentChildren, JSX } from "preact";
import { t } from "../../../../src/i18n/i18n.ts";
import { Button } from "../../../components/controls.tsx";
import { Logo } from "../../../components/icon.tsx";

interface WindowProps {
  title: string;
  buttons?: ComponentChildren;
  children: ComponentChildren;
}

/** A bar that stays, above whatever is shown. */
export function Window({ title, buttons, children }: WindowProps): JSX.Element {
  return (
    <>
      <header class="bar row wrap">
        <Logo size={22} />
        <h1 class="grow">
          <bdi>{title}</bdi>
        </h1>
        {buttons}
        <Button onClick={() => close()}>{t("Close")}</Button>
      </header>
      <main class="shown">{children}</main>
    </>
  );
}
