import type { ReactNode } from "react";
import { Dialog, Heading, Modal } from "react-aria-components";

interface Props {
  title: string;
  /** With none, the dialog only tells. */
  action?: string;
  isWide?: boolean;
  staysOpen?: boolean;
  /** Other buttons, before the main one. */
  more?: ReactNode;
  onSubmit?: (fields: FormData) => void;
  onClose: () => void;
  children: ReactNode;
}

export function ModalForm({ title, action, isWide, staysOpen, more, onSubmit, onClose, children }: Props) {
  return (
    <Modal isOpen isDismissable onOpenChange={onClose} className={isWide ? "modal wide" : "modal"}>
      <Dialog>
        <Heading slot="title">{title}</Heading>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            onSubmit?.(new FormData(event.currentTarget));
            if (!staysOpen) onClose();
          }}
        >
          {children}
          <div className="actions end">
            <button type="button" className="button" onClick={onClose}>
              Close
            </button>
            {more}
            {action && <button className="button primary">{action}</button>}
          </div>
        </form>
      </Dialog>
    </Modal>
  );
}
