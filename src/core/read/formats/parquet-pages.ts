import type { FileMetaData } from "hyparquet";
import { deserializeTCompactProtocol } from "hyparquet/src/thrift.js";

/** Thrift's numbered fields: a page's sizes, and the header of a data page of either version. */
interface PageHeader {
  field_2?: unknown;
  field_3?: unknown;
  field_5?: { field_1?: unknown };
  field_8?: Record<string, unknown>;
}

const isWithin = (value: unknown, most: number): value is number =>
  typeof value === "number" && value >= 0 && value <= most;

/** Walks the page headers and throws if they do not add up. Given a missing or negative size, hyparquet never returns. */
export function checkPages(file: ArrayBuffer, { row_groups }: FileMetaData): void {
  const view = new DataView(file);
  for (const { meta_data: chunk } of row_groups.flatMap(({ columns }) => columns)) {
    const reader = { view, offset: Number(chunk!.dictionary_page_offset || chunk!.data_page_offset) };
    for (let left = Number(chunk!.num_values); left > 0;) {
      const header = deserializeTCompactProtocol(reader) as PageHeader;
      const values = (header.field_5 ?? header.field_8)?.field_1 ?? 0;
      const counts = header.field_8 ? [1, 2, 3, 4, 5, 6].map((field) => header.field_8![`field_${field}`]) : [];
      if (
        ![header.field_2, ...counts].every((count) => isWithin(count, 2 ** 31)) ||
        !isWithin(header.field_3, file.byteLength - reader.offset) ||
        !isWithin(values, left)
      ) {
        throw new Error("its pages do not add up");
      }
      reader.offset += header.field_3;
      left -= values;
    }
  }
}
