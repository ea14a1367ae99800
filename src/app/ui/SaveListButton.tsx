import { Download } from "lucide-react";
import { IconButton } from "./IconButton";

export const SaveListButton = ({ of, onSave }: { of: string; onSave: () => unknown }) => (
  <IconButton icon={Download} label={`Save ${of} as CSV`} onClick={() => void onSave()} />
);
