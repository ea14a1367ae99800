import { ChevronRight } from "lucide-react";
import { useId, useState, type ReactNode } from "react";
import { SaveListButton } from "./SaveListButton";
import { StoppedNote, useIsWaiting } from "./Waiting";

interface Props {
  title: string;
  /** Shown to the right of the heading. */
  aside?: ReactNode;
  /** Saves the section's whole list as CSV. */
  onSave?: () => unknown;
  startsClosed?: boolean;
  children: ReactNode;
}

/** A titled part of a side column, which can be folded away. */
export function Section({ title, aside, onSave, startsClosed = false, children }: Props) {
  const [isOpen, setOpen] = useState(!startsClosed);
  const id = useId();
  const isWaiting = useIsWaiting();
  return (
    <section className="section" aria-labelledby={id} aria-busy={isOpen && isWaiting}>
      <header>
        <h2 id={id}>
          <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {title}
            <ChevronRight aria-hidden="true" />
          </button>
        </h2>
        {isOpen && aside}
        {isOpen && onSave && <SaveListButton of={title} onSave={onSave} />}
      </header>
      {isOpen && <StoppedNote />}
      {isOpen && children}
    </section>
  );
}
