import type { ReactNode } from "react";

/** A control under its name. The name is a plain caption, so the control carries its own accessible name. */
export function Field({ name, hint, children }: { name: string; hint?: string; children: ReactNode }) {
  return (
    <div className="field">
      <span className="small muted">{name}</span>
      {children}
      {hint && <span className="small muted">{hint}</span>}
    </div>
  );
}
