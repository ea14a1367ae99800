// Parquet's physical values as exact text. hyparquet would round decimals to doubles and decode any bytes as UTF-8.
import type { ParquetParsers, SchemaElement } from "hyparquet";
import { parseFloat16 } from "hyparquet/src/convert.js";
import { hexOf } from "../bytes";
import { clockText, momentText } from "../clock";

const UNIT_DIGITS: Partial<Record<string, number>> = { MILLIS: 3, MICROS: 6, NANOS: 9 };

export const TIMESTAMP_PARSERS: Partial<ParquetParsers> = {
  timestampFromMilliseconds: (ticks) => momentText(ticks, 3),
  timestampFromMicroseconds: (ticks) => momentText(ticks, 6),
  timestampFromNanoseconds: (ticks) => momentText(ticks, 9),
};

function decimalText(stored: Uint8Array | number | bigint, scale: number): string {
  const unscaled =
    stored instanceof Uint8Array
      ? BigInt.asIntN(8 * stored.length, BigInt(stored.length > 0 ? hexOf(stored) : 0))
      : BigInt(stored);
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, "0");
  const point = digits.length - scale;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, point)}${fraction && "."}${fraction}`;
}

/** The number with the fewest digits that is stored as this one. */
function shortest(value: number, round: (value: number) => number): number {
  for (let digits = 1; digits <= 9 && !Number.isInteger(value); digits++) {
    const short = Number(value.toPrecision(digits));
    if (round(short) === value) return short;
  }
  return value;
}

function roundToHalfFloat(value: number): number {
  const step = 2 ** (Math.max(-14, Math.floor(Math.log2(Math.abs(value)))) - 10);
  return Math.round(value / step) * step;
}

function intervalText(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [months, days, milliseconds] = [0, 4, 8].map((at) => view.getUint32(at, true));
  return `P${months}M${days}DT${milliseconds / 1000}S`;
}

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
/** So few bytes can look like text by chance, and different ids could become equal once trimmed. */
const SHORT_ID = 4;

/** Older writers store text as plain bytes. Each value is judged alone, so that an id reads the same in any column. */
function textIn(bytes: Uint8Array): string | undefined {
  try {
    const text = utf8.decode(bytes);
    const isBinary = /[^\P{Cc}\t\r\n]/u.test(text) || (bytes.length <= SHORT_ID && text !== text.trim());
    return isBinary ? undefined : text;
  } catch {
    return undefined;
  }
}

export type Convert = (value: never) => unknown;

/** How to read a column's physical values, or nothing where hyparquet reads them well. */
export function converterOf(element: SchemaElement, onBinary: () => void): Convert | undefined {
  const { type, converted_type: converted, logical_type: logical } = element;
  if (converted === "DECIMAL" || logical?.type === "DECIMAL") {
    const scale = (logical?.type === "DECIMAL" ? logical.scale : element.scale) ?? 0;
    return (stored: Uint8Array | number | bigint) => decimalText(stored, scale);
  }
  const digits = UNIT_DIGITS[logical?.type === "TIME" ? logical.unit : (/^TIME_(.*)/.exec(converted ?? "")?.[1] ?? "")];
  if (digits) return (ticks: number | bigint) => clockText(BigInt(ticks), digits);
  if (converted === "DATE" || logical?.type === "DATE") return (days: number) => new Date(days * 86_400_000);
  if (converted === "INTERVAL") return intervalText;
  if (type === "FLOAT") return (value: number) => shortest(value, Math.fround);
  if (logical?.type === "FLOAT16") return (bytes: Uint8Array) => shortest(parseFloat16(bytes)!, roundToHalfFloat);
  const isPlain = [converted, logical?.type].every((name) => [undefined, "ENUM", "BSON"].includes(name));
  if (!isPlain || !type?.endsWith("BYTE_ARRAY")) return undefined;
  return (bytes: Uint8Array) => {
    const text = textIn(bytes);
    if (text === undefined) onBinary();
    return text ?? hexOf(bytes);
  };
}
