import { parquetMetadata, parquetReadObjects, parquetSchema, type FileMetaData } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { InputError, reasonOf } from "../../util/errors";
import { wholeBytes } from "../bytes";
import { createFlattener, numbersFrom } from "../objects";
import type { Reader } from "../types";
import { checkPages } from "./parquet-pages";
import { takeOverTypes } from "./parquet-schema";
import { TIMESTAMP_PARSERS as parsers } from "./parquet-values";

/** hyparquet's rows are plain objects, which would drop a field called `__proto__`. Headers are trimmed later. */
function keepProtoColumns({ schema, row_groups }: FileMetaData): void {
  const safe = (name: string) => (name === "__proto__" ? `${name} ` : name);
  for (const element of schema) element.name = safe(element.name);
  for (const { meta_data } of row_groups.flatMap(({ columns }) => columns))
    if (meta_data) meta_data.path_in_schema = meta_data.path_in_schema.map(safe);
}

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
  await attempt(() => keepProtoColumns(metadata));
  const notices: string[] = [];
  const binary = new Set<string>();
  const onBinary = (column: string) => {
    if (!binary.has(column)) notices.push(`"${column}" holds bytes that are not text. They read as hexadecimal (0x…).`);
    binary.add(column);
  };
  const mend = await attempt(() => takeOverTypes(parquetSchema(metadata), onBinary));
  return {
    options,
    notices,
    async *batches() {
      const toBatch = createFlattener(input.file.name, options);
      let rowStart = 0;
      for (const group of metadata.row_groups) {
        const rowEnd = rowStart + Number(group.num_rows);
        const objects = await attempt(async () => {
          const stored = await parquetReadObjects({
            file,
            metadata,
            compressors,
            parsers,
            utf8: false,
            rowStart,
            rowEnd,
          });
          return mend ? stored.map(mend) : stored;
        });
        yield toBatch(objects, numbersFrom(rowStart + 1, objects));
        rowStart = rowEnd;
      }
    },
  };
};
