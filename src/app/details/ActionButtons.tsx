import { actionsFor } from "../selection/actions";

export const ActionButtons = ({ keys, except }: { keys: string[]; except?: string }) => (
  <div className="actions wrap">
    {actionsFor(keys)
      .filter(({ name }) => name !== except)
      .map(({ name, act }) => (
        <button key={name} className="button" onClick={() => act(keys)}>
          {name}
        </button>
      ))}
  </div>
);
