import { useRef, useState, type KeyboardEvent } from "react";
import { ComboBox, Input, ListBox, ListBoxItem, Popover } from "react-aria-components";
import { formatNumber } from "../../core/util/wording";
import { showError, useRecipe, useStore } from "../state/store";
import { unfiltered, useAnswer } from "../state/use-answer";
import { Glyph } from "./Glyph";
import { useIsWaiting, WaitingScope } from "./Waiting";

interface Props {
  label: string;
  placeholder: string;
  id?: string;
  onPick: (key: string) => void;
  /** Offers to keep all the documents that contain what was typed. */
  onPhrase?: (phrase: string) => void;
}

/** Finds any node of the whole graph as its name or id is typed. */
export const NodeSearch = (props: Props) => (
  <WaitingScope>
    <SearchBox {...props} />
  </WaitingScope>
);

/** No node has this key, since a key has a colon. */
const ALL_DOCUMENTS = "all documents";

const NoMatch = () => <p className="item muted">{useIsWaiting() ? "Searching…" : "No node has that name or id."}</p>;

function SearchBox({ label, placeholder, id, onPick, onPhrase }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const recipe = useRecipe();
  const [text, setText] = useState("");
  const matches = useAnswer("search", { text, limit: 12 }, { ignoresFilters: true }) ?? [];
  const items = onPhrase && text && matches.length > 0 ? [{ key: ALL_DOCUMENTS, text }, ...matches] : matches;
  const go = (key: string) => {
    setText("");
    if (key === ALL_DOCUMENTS) onPhrase!(text.trim());
    else onPick(key);
    // Leaving the field closes its list, and makes Undo apply to the graph again.
    setTimeout(() => input.current?.blur());
  };
  // Enter takes the best match. It asks again, since the list may lag behind quick typing.
  const takeBest = ({ key, currentTarget }: KeyboardEvent) => {
    if (key !== "Enter" || currentTarget.hasAttribute("aria-activedescendant")) return;
    const { engine } = useStore.getState();
    engine!
      .ask("search", { ...recipe, view: unfiltered(recipe.view) }, { text, limit: 1 })
      .then(([best]) => best && go(best.key), showError);
  };
  return (
    <ComboBox
      className="search"
      aria-label={label}
      items={items}
      inputValue={text}
      onInputChange={setText}
      value={null}
      onChange={(key) => key !== null && go(String(key))}
      allowsCustomValue
      allowsEmptyCollection={text.trim() !== ""}
    >
      <Input ref={input} id={id} placeholder={placeholder} onKeyDownCapture={takeBest} />
      <Popover className="popover matches" offset={4}>
        <ListBox<(typeof items)[number]> renderEmptyState={() => <NoMatch />}>
          {(node) =>
            "text" in node ? (
              <ListBoxItem id={node.key} textValue={node.text} className="item">
                <span className="name">Show all whose text contains “{node.text.trim()}”</span>
              </ListBoxItem>
            ) : node.excerpt ? (
              <ListBoxItem id={node.key} textValue={node.label} className="item with-excerpt">
                <Glyph shape={node.shape} colour={node.colour} />
                <span className="name">{node.label}</span>
                <span className="name small muted">{node.excerpt}</span>
              </ListBoxItem>
            ) : (
              <ListBoxItem id={node.key} textValue={node.label} className="item">
                <Glyph shape={node.shape} colour={node.colour} />
                <span className="name">{node.label}</span>
                <span className="muted">
                  {node.id && `${node.id} · `}
                  {node.type} · {formatNumber(node.neighbours)}
                </span>
              </ListBoxItem>
            )
          }
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
