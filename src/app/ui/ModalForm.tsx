import type { ReactNode } from "react";
import { Dialog, Heading, Modal } from "react-aria-components";

interface Props {
  title: string;
  action: string;
  /** Other buttons, before the main one. */
  more?: ReactNode;
  onSubmit: (fields: FormData) => void;
  onClose: () => void;
  children: ReactNode;
}

export function ModalForm({ title, action, more, onSubmit, onClose, children }: Props) {
  return (
    <Modal isOpen isDismissable onOpenChange={onClose} className="modal">
      <Dialog>
        <Heading slot="title">{title}</Heading>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            onSubmit(new FormData(event.currentTarget));
            onClose();
          }}
        >
          {children}
          <div className="actions end">
            <button type="button" className="button" onClick={onClose}>
              Close
            </button>
            {more}
            <button className="button primary">{action}</button>
          </div>
        </form>
      </Dialog>
    </Modal>
  );
}
