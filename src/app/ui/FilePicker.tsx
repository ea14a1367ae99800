import type { Ref } from "react";

/** A hidden file input, which a button opens through `ref`. */
export const FilePicker = ({ ref, onPick }: { ref: Ref<HTMLInputElement>; onPick: (files: File[]) => void }) => (
  <input
    ref={ref}
    type="file"
    multiple
    hidden
    onChange={({ target }) => {
      if (target.files?.length) onPick([...target.files]);
      target.value = "";
    }}
  />
);
