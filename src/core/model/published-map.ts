// A map as JSON, for an exported page.
import type { Atlas, Marks } from "./atlas";

const ARRAYS = { Float32Array, Int16Array, Uint8Array, Uint16Array, Uint32Array };

export interface PublishedMap {
  atlas: Atlas;
  marks: Marks;
}

export const packMap = (map: PublishedMap): string =>
  JSON.stringify(map, (_, value: unknown) =>
    ArrayBuffer.isView(value)
      ? {
          arrayOf: Object.keys(ARRAYS).find((name) => value instanceof ARRAYS[name as "Int16Array"]),
          items: Array.from(value as Float32Array, (item) => Math.round(item * 100) / 100),
        }
      : value,
  );

export const unpackMap = (text: string): PublishedMap =>
  JSON.parse(text, (_, value: { arrayOf?: keyof typeof ARRAYS; items: number[] } | null) =>
    value?.arrayOf ? new ARRAYS[value.arrayOf](value.items) : value,
  ) as PublishedMap;
