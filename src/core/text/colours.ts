import named from "color-name";

const hex = (channels: readonly number[]) =>
  `#${channels.map((channel) => Math.min(255, Math.round(channel)).toString(16).padStart(2, "0")).join("")}`;

/** A colour as #rrggbb, from hex or `rgb()`, and with `byName` from its name in CSS. Opacity is dropped. */
export function parseColour(text: string, byName = false): string | undefined {
  const written = text.trim().toLowerCase();
  if (/^#[\da-f]{6}([\da-f]{2})?$/.test(written)) return written.slice(0, 7);
  if (/^#[\da-f]{3}$/.test(written)) return written.replace(/\w/g, "$&$&");
  const channels = /^(?:rgba?\()?(\d{1,3})(?:, ?| )(\d{1,3})(?:, ?| )(\d{1,3})(?:[, /]+[\d.]+)?\)?$/.exec(written);
  if (channels && (byName || written.startsWith("rgb"))) return hex(channels.slice(1).map(Number));
  return byName && Object.hasOwn(named, written) ? hex(named[written as keyof typeof named]) : undefined;
}

export const namesColour = (header: string): boolean => /^(viz )?(fill)?colou?r$/i.test(header);
