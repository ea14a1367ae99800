import { ModalForm } from "./ModalForm";

interface Props {
  title: string;
  action: string;
  name: string;
  onSubmit: (name: string) => void;
  onClose: () => void;
}

export const NameDialog = ({ name, onSubmit, ...form }: Props) => (
  <ModalForm {...form} onSubmit={(fields) => onSubmit((fields.get("name") as string).trim())}>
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
  </ModalForm>
);
