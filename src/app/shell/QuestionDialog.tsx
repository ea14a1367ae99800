import { useStore } from "../state/store";
import { ModalForm } from "../ui/ModalForm";

export function QuestionDialog() {
  const question = useStore((state) => state.question);
  if (!question) return null;
  const { title, text, choices, answer } = question;
  const others = choices.slice(0, -1).map((choice) => (
    <button key={choice} type="button" className="button" onClick={() => answer(choice)}>
      {choice}
    </button>
  ));
  return (
    <ModalForm
      title={title}
      action={choices.at(-1)}
      more={others}
      onSubmit={() => answer(choices.at(-1))}
      onClose={() => answer(undefined)}
    >
      <p>{text}</p>
    </ModalForm>
  );
}
