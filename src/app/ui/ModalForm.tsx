import { lazy, Suspense, type ReactNode } from "react";

// Loaded lazily, because the dialog library would be a third of the empty page's script.
const Modal = lazy(async () => ({ default: (await import("./Modal")).Modal }));

/** The pattern of a field that must have more than spaces. */
export const NOT_BLANK = ".*\\S.*";

interface Props {
  title: string;
  /** Without an action, the dialog is only informative. */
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
    <Suspense fallback={<span hidden aria-busy="true" />}>
      <Modal title={title} isWide={isWide} onClose={onClose}>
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
      </Modal>
    </Suspense>
  );
}
