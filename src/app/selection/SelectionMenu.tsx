import { useRef, type MouseEvent } from "react";
import { Keyboard, Menu, MenuItem, Popover, Text } from "react-aria-components";
import type { Point } from "../../core/model/scene";
import { keysOf } from "../../core/model/selection";
import { useStore } from "../state/store";
import { selectNodes } from "../state/view-actions";
import { actionsFor } from "./actions";

/** Opens the menu for the selection, or for this node alone if it is not selected. */
export function openMenu(menuAt: Point, key?: string): void {
  if (key !== undefined && !keysOf(useStore.getState().selection).includes(key)) selectNodes([key]);
  if (keysOf(useStore.getState().selection).length > 0) useStore.setState({ menuAt });
}

/** Opens the menu at the pointer, or beneath the element when it is opened by keyboard. */
export function openMenuFrom(event: MouseEvent, key?: string): void {
  event.preventDefault();
  const { left, bottom } = event.currentTarget.getBoundingClientRect();
  openMenu(event.button === 2 ? { x: event.clientX, y: event.clientY } : { x: left, y: bottom }, key);
}

export function SelectionMenu() {
  const at = useStore((state) => state.menuAt);
  const keys = keysOf(useStore((state) => state.selection));
  const anchor = useRef<HTMLSpanElement>(null);
  const close = () => useStore.setState({ menuAt: undefined });
  return (
    <>
      <span ref={anchor} style={{ position: "fixed", left: at?.x, top: at?.y }} />
      {at && (
        <Popover
          isOpen
          onOpenChange={close}
          triggerRef={anchor}
          className="popover"
          placement="bottom start"
          offset={2}
          aria-label="Selected nodes"
        >
          <Menu aria-label="Selected nodes" autoFocus="first" onClose={close}>
            {actionsFor(keys).map(({ name, key, act }) => (
              <MenuItem key={name} className="item" textValue={name} onAction={() => act(keys)}>
                <Text slot="label" className="name grow">
                  {name}
                </Text>
                <Keyboard>{key}</Keyboard>
              </MenuItem>
            ))}
          </Menu>
        </Popover>
      )}
    </>
  );
}
