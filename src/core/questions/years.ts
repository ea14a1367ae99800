import * as z from "zod";
import { total } from "../util/arrays";
import { dateChart, rowsByUnit } from "../model/date-chart";
import { BAR_UNITS, daysOfUnit, GRAINS } from "../model/days";
import { endAt, endText } from "../model/periods";
import { chartedRows, countInPeriods, tallyDates } from "../query/histogram";
import { amountOf } from "../query/row-amounts";
import { rowsAround } from "../query/rows";
import { nodeKey } from "./support/options";
import { definePanel, defineList } from "./define";
import { inBatches } from "../model/report";

/** Rows by date: those of one node, or else of the nodes that the view is around, or else all. */
export const yearsPanel = definePanel({
  name: "years",
  options: { key: nodeKey.optional(), unit: z.enum(BAR_UNITS).optional() },
  answer({ built: { dataset } }, { view }, { key, unit }) {
    const mask = chartedRows(dataset, view, rowsAround(dataset, key === undefined ? view.around : [key]));
    const amount = amountOf(dataset);
    const tallies = tallyDates(dataset, mask, { amount: amount?.name });
    return {
      chart: dateChart(tallies, view.years, unit),
      amount,
      rows: total(tallies.map(({ rows }) => rows)),
      undated: total(tallies.map(({ dates, rows }) => (dates.length === 0 ? rows : 0))),
      ...countInPeriods(dataset, mask, view.years),
    };
  },
});

export const yearsList = defineList({
  name: "years",
  description: "count the rows of each year",
  options: {
    grain: z.enum(GRAINS).optional().meta({ isPageOnly: true }),
    withAmount: z.boolean().optional().meta({ isPageOnly: true }),
  },
  columns: { year: "text", rows: "number" },
  answer({ built: { dataset } }, { view }, { grain = "year", withAmount }) {
    const mask = chartedRows(dataset, view, rowsAround(dataset, view.around));
    const amount = withAmount ? amountOf(dataset)?.name : undefined;
    const tallies = tallyDates(dataset, mask, { amount, yearsSuffice: grain === "year" });
    return {
      columns: [grain, "rows", ...(amount === undefined ? [] : [`sum(${amount})`])],
      batches: inBatches(rowsByUnit(tallies, grain), ([unit, rows, sum]) => [
        endText(endAt(daysOfUnit(unit, grain)[0], grain)),
        rows,
        ...(amount === undefined ? [] : [Number(sum.toPrecision(15))]),
      ]),
    };
  },
});
