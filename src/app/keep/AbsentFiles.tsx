import { useRef } from "react";
import { InputError } from "../../core/util/errors";
import { formatSize, listed } from "../../core/util/wording";
import { namedBlobs } from "../shell/intake";
import { showError, useStore } from "../state/store";
import { FilePicker } from "../ui/FilePicker";
import { ModalForm } from "../ui/ModalForm";
import { supply } from "./reopen";

/** Asks for the files that a project was too large to hold. */
export function AbsentFiles() {
  const project = useStore((state) => state.incomplete);
  const picker = useRef<HTMLInputElement>(null);
  if (!project) return null;
  const isOne = project.absent.length === 1;
  const names = project.absent.map(({ name, size }) => `${name} (${formatSize(size)})`);
  return (
    <ModalForm
      title={`“${project.recipe.title ?? "This project"}” needs ${isOne ? "a file" : "some files"}`}
      action={isOne ? "Choose the file" : "Choose the files"}
      staysOpen
      onSubmit={() => picker.current!.click()}
      onClose={() => useStore.setState({ incomplete: undefined })}
    >
      <p>
        There was no room to keep {listed(names, { most: 5 })} with the project. Everything else is here: choose{" "}
        {isOne ? "it, or drop it" : "them, or drop them"} on the page.
      </p>
      <FilePicker
        ref={picker}
        onPick={(files) => {
          if (!supply(project, namedBlobs(files), true))
            showError(new InputError(`None of those is ${listed(names, { most: 3, word: "or" })}.`));
        }}
      />
    </ModalForm>
  );
}
