import type { ComponentType, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../../components/controls.tsx";
import type { IconName } from "../../../components/icon.tsx";
import type { KeyDialogProps } from "../../../components/key-dialog.tsx";

interface OpenerProps extends Omit<KeyDialogProps, "onClose"> {
  dialog: ComponentType<KeyDialogProps>;
  label: string;
  look?: "quiet";
  icon?: IconName;
}

/** A button, and the dialog that it opens for one of the user's keys. */
export function DialogButton({ dialog: Shown, label, look, icon, ...props }: OpenerProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button look={look} icon={icon} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && <Shown {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
