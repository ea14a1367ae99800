import * as z from "zod";
import { IntList } from "../../util/arrays";
import { compareText } from "../../util/strings";
import { cellAt, cellText, columnOf, type Column } from "../../model/table";
import { isPlaceholder } from "../../text/placeholders";
import { meansNo } from "../../text/yes-no";
import { columnsOption, defineStep } from "../step";

export const isTotal = (name: string): boolean =>
  /^(grand |sub-?)?(total|totale|totaal|sum|summe|gesamt|insgesamt|итого|合计|合計)s?(?!\p{L})/iu.test(name);

const options = z.object({
  except: columnsOption("Columns that are not part of the matrix"),
  headersAs: z.string().min(1).default("Column").meta({ title: "Put the headers in" }),
  cellsAs: z.string().min(1).default("Cell").meta({ title: "Put the cells in" }),
  rowNames: z
    .enum(["in this column", "as the headers, in order"])
    .default("in this column")
    .meta({ title: "The rows are named" }),
  totals: z.boolean().default(true).meta({ title: "Keep the rows and columns of totals" }),
  diagonal: z.boolean().default(true).meta({ title: "Keep a row’s cell under its own name" }),
  symmetric: z.boolean().default(false).meta({ title: "It is symmetric: count each pair once" }),
});

export const unpivot = defineStep({
  name: "unpivot",
  title: "Unpivot",
  description: "Makes a row of each cell of a matrix that is neither empty nor zero.",
  options,
  takesWholeRows: true,
  changesRows: true,
  alsoMakes: ({ headersAs, cellsAs }) => [headersAs, cellsAs],
  run({ table, column }, { except, headersAs, cellsAs, rowNames, totals, diagonal, symmetric }) {
    const hasNames = rowNames === "in this column";
    const outside = [...except.map((name) => columnOf(table, name)), ...(hasNames ? [column] : [])];
    const matrix = table.columns.filter((other) => !outside.includes(other));
    const isLeftOut = (name: string) => !totals && isTotal(name);
    const headers = matrix.map(({ name }) => name);
    const names = Array.from({ length: table.rowCount }, (_, row) =>
      hasNames ? cellText(cellAt(column, row)) : (headers[row] ?? ""),
    );
    const [rowsNamed, columnsNamed] = [new Set(names), new Set(headers)];
    const isMirrored = (name: string, header: string) =>
      symmetric && compareText(name, header) > 0 && rowsNamed.has(header) && columnsNamed.has(name);

    const texts = new Map<string, number>();
    const textCodes = matrix.map(({ cells }) =>
      cells.map(cellText).map((text) => {
        // In a matrix, -1 is a value.
        if (meansNo(text) || (isPlaceholder(text) && !/\d/.test(text))) return -1;
        return texts.get(text) ?? texts.set(text, texts.size).get(text)!;
      }),
    );
    const [origins, places, values] = [new IntList(), new IntList(), new IntList()];
    const leftOut = headers.map(isLeftOut);
    names.forEach((name, row) => {
      if (isLeftOut(name)) return;
      matrix.forEach(({ codes }, place) => {
        const value = textCodes[place][codes[row]];
        if (value < 0 || leftOut[place] || (name === headers[place] ? !diagonal : isMirrored(name, headers[place])))
          return;
        origins.push(row);
        places.push(place);
        values.push(value);
      });
    });
    const others: Column[] = [
      { name: headersAs, codes: places.toArray(), cells: headers },
      { name: cellsAs, codes: values.toArray(), cells: [...texts.keys()] },
    ];
    return { codes: origins.toArray(), cells: names, origins: origins.toArray(), others, drops: matrix };
  },
});
