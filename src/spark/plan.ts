import type { Recipe } from "../core/model/recipe";

export type SparkFormat = "csv" | "jsonl" | "parquet" | "text";

/** How Spark is to split one source's files into rows. */
export interface Reading {
  /** What the job's arguments call the source. */
  name: string;
  format: SparkFormat;
  /** The columns that the recipe reads. */
  columns: string[];
  distinct: boolean;
  separator: string;
  /** The encoding, by its Java name. */
  charset: string;
  hasHeader: boolean;
  /** For CSV: whether lines end in LF or CRLF, rather than in CR alone. */
  hasLineFeeds: boolean;
  /** For text, the separator between paragraphs. */
  paragraphEnd: string;
}

/** What the sample has decided, beside the recipe. The driver reads this, and never the recipe. */
export interface Plan {
  kind: "rows" | "trios" | "keywords";
  sources: Reading[];
  /** Whether a node is more than its type and label: it may have an id, or be another source's too. */
  identifies: boolean;
  /** Where sources are merged, the type that each type counts as. */
  classes?: Record<string, string>;
  /** Whether every edge's weight can be split by year; `lives` if some rows span years. */
  dates?: "years" | "lives";
  /** For trios: the file of vectors that the sample had, or how to train. */
  vectors?: { file?: string; minCount: number };
}

/** All that a partition needs besides its rows. */
export interface Job {
  recipe: Recipe;
  plan: Plan;
  keywords: readonly string[];
}

/** The instructions that the driver sends before a partition's lines. */
export interface Task {
  stage: string;
  source: number;
  /** `cells` are rows that have been through the stage `clean`. */
  format: SparkFormat | "cells";
  /** For CSV and Parquet, the names of the fields. */
  headers: string[];
  /** For keywords: each one's number with its documents, and the totals under negative numbers. */
  counts: [number, number][];
}

/** Turns lines into records, which go back to Spark as JSON. */
export type Stage = (job: Job, task: Task, lines: AsyncIterable<string>) => AsyncIterable<object>;
