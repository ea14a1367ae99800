import { useStore } from "../state/store";
import { ModalForm } from "../ui/ModalForm";
import { SHORTCUTS } from "./shortcuts";

const IN_THE_PICTURE = [
  { keys: "← ↑ → ↓", does: "Move between the picture's nodes" },
  { keys: "Enter", does: "Select the node, and show its neighbours" },
  { keys: "Shift Enter", does: "Pair it with the selected node" },
];

const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);

export function ShortcutsDialog() {
  if (!useStore((state) => state.showsShortcuts)) return null;
  return (
    <ModalForm title="Keyboard shortcuts" onClose={() => useStore.setState({ showsShortcuts: false })}>
      <table className="listing">
        <tbody>
          {[...SHORTCUTS.slice(0, 2), ...IN_THE_PICTURE, ...SHORTCUTS.slice(2)].map(({ keys, does }) => (
            <tr key={keys}>
              <td>{does}</td>
              <td className="numeric">
                {keys.split(" ").map((key) => (
                  <kbd key={key}>{isApple && key === "Ctrl" ? "⌘" : key}</kbd>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </ModalForm>
  );
}
