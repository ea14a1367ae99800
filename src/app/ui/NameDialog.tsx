import type { ReactNode } from "react";
import { ModalForm } from "./ModalForm";

interface Props {
  title: string;
  action: string;
  name: string;
  onSubmit: (name: string, fields: FormData) => void;
  children?: ReactNode;
  onClose: () => void;
}

export const NameDialog = ({ name, onSubmit, children, ...form }: Props) => (
  <ModalForm {...form} onSubmit={(fields) => onSubmit((fields.get("name") as string).trim(), fields)}>
    <label className="field">
      Name
      <input
        name="name"
        defaultValue={name}
        required
        pattern=".*\S.*"
        autoFocus
        onFocus={({ target }) => target.select()}
      />
    </label>
    {children}
  </ModalForm>
);
