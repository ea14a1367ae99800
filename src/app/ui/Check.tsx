import type { ReactNode } from "react";

export function Check({
  isOn,
  onChange,
  children,
}: {
  isOn: boolean | undefined;
  onChange: (isOn: boolean) => void;
  children: ReactNode;
}) {
  return (
    <label className="check">
      <input type="checkbox" checked={isOn === true} onChange={({ target }) => onChange(target.checked)} />
      {children}
    </label>
  );
}
