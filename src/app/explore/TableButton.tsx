import { Table2 } from "lucide-react";
import { useStore } from "../state/store";

export function TableButton() {
  const isOpen = useStore((state) => state.drawer !== undefined && !state.asked);
  return (
    <button
      id="drawer"
      className="button"
      aria-expanded={isOpen}
      onClick={() => useStore.setState({ tab: "explore", asked: undefined, drawer: isOpen ? undefined : "node" })}
    >
      <Table2 aria-hidden="true" /> Table
    </button>
  );
}
