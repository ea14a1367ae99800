import { useState } from "react";
import type { ReadOptions } from "../../core/model/recipe";
import type { NamedBlob } from "../../worker/engine.worker";
import { openFiles } from "../state/opening";
import { ModalForm } from "../ui/ModalForm";
import { ReadingForm } from "./ReadingForm";

const START: ReadOptions = { format: "csv", separator: ",", headerRow: 1, recordLines: 0 };

/** Asks how to read a file when the guessed options failed. */
export function ReadAsDialog({ files, onClose }: { files: readonly NamedBlob[]; onClose: () => void }) {
  const [read, setRead] = useState(START);
  const open = () => {
    const { recordLines, separator, headerRow, ...common } = read;
    const given = {
      ...common,
      ...(read.format === "records" ? { recordLines } : read.format === "csv" && { separator, headerRow }),
    };
    const settings = Object.fromEntries(
      Object.entries(given).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
    );
    void openFiles(files, { settings });
  };
  return (
    <ModalForm title={`How to read ${files[0].name}`} action="Open" onSubmit={open} onClose={onClose}>
      <ReadingForm read={{ ...START, ...read }} onChange={(changes) => setRead({ ...read, ...changes })} />
    </ModalForm>
  );
}
