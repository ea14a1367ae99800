import { useEffect, useRef } from "react";

/** Reports a colour once it is chosen. React's own `onChange` would fire for every colour passed on the way. */
export function ColourInput({
  label,
  colour,
  onCommit,
}: {
  label: string;
  colour: string;
  onCommit: (colour: string) => void;
}) {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const element = input.current!;
    const commit = () => onCommit(element.value);
    element.addEventListener("change", commit);
    return () => element.removeEventListener("change", commit);
  }, [onCommit]);
  useEffect(() => void (input.current!.value = colour), [colour]);
  return <input ref={input} type="color" aria-label={label} title={label} defaultValue={colour} />;
}
