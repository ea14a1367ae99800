import { parquetMetadata, parquetReadObjects } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { InputError, reasonOf } from "../../base/errors";
import { wholeBytes } from "../bytes";
import { createFlattener, numbersFrom } from "../objects";
import type { Reader } from "../types";
import { checkPages } from "./parquet-pages";

export const readParquet: Reader = async (input, options) => {
  const file = (await wholeBytes(input.file)).buffer;
  const attempt = async <T>(read: () => T | Promise<T>): Promise<T> => {
    try {
      return await read();
    } catch (error) {
      throw new InputError(
        `${input.file.name} is a damaged or incomplete Parquet file (${reasonOf(error)}). Export it again.`,
      );
    }
  };
  const metadata = await attempt(() => parquetMetadata(file));
  await attempt(() => checkPages(file, metadata));
  return {
    options,
    async *batches() {
      const toBatch = createFlattener(input.file.name, options);
      let rowStart = 0;
      for (const group of metadata.row_groups) {
        const rowEnd = rowStart + Number(group.num_rows);
        const objects = await attempt(() => parquetReadObjects({ file, metadata, compressors, rowStart, rowEnd }));
        yield toBatch(objects, numbersFrom(rowStart + 1, objects));
        rowStart = rowEnd;
      }
    },
  };
};
