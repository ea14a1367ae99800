import type { ReactNode } from "react";
import { Dialog, Heading, Modal as AriaModal } from "react-aria-components";

interface Props {
  title: string;
  isWide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

export const Modal = ({ title, isWide, onClose, children }: Props) => (
  <AriaModal isOpen isDismissable onOpenChange={onClose} className={isWide ? "modal wide" : "modal"}>
    <Dialog>
      <Heading slot="title">{title}</Heading>
      {children}
    </Dialog>
  </AriaModal>
);
