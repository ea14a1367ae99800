import { FORMATS, type FormatName } from "../../core/model/formats";
import type { ReadOptions } from "../../core/model/recipe";
import { Check } from "../ui/Check";
import type { Option } from "../ui/Choice";
import { ChoiceField } from "../ui/ChoiceField";
import { CommitInput } from "../ui/CommitInput";
import { Field } from "../ui/Field";

const SEPARATORS: Option[] = [
  [",", "Comma"],
  [";", "Semicolon"],
  ["\t", "Tab"],
  ["|", "Bar"],
  [":", "Colon"],
  [" ", "Space"],
];
const ENCODINGS: Option[] = [
  ["utf-8", "UTF-8"],
  ["utf-16le", "UTF-16"],
  ["utf-16be", "UTF-16, big-endian"],
  ["windows-1252", "Western (Windows)"],
  ["macintosh", "Western (Mac Roman)"],
  ["ibm850", "Western (DOS)"],
  ["iso-8859-15", "Western (ISO-8859-15)"],
  ["windows-1250", "Central European (Windows)"],
  ["iso-8859-2", "Central European (ISO)"],
  ["windows-1257", "Baltic"],
  ["windows-1254", "Turkish"],
  ["windows-1251", "Cyrillic (Windows)"],
  ["koi8-r", "Cyrillic (KOI8-R)"],
  ["windows-1253", "Greek"],
  ["windows-1255", "Hebrew"],
  ["windows-1256", "Arabic"],
  ["shift_jis", "Japanese (Shift JIS)"],
  ["gb18030", "Chinese, simplified"],
  ["big5", "Chinese, traditional"],
  ["euc-kr", "Korean"],
];

interface Props {
  /** The reading options in use, whether guessed or chosen. The form offers only these. */
  read: ReadOptions;
  sheets?: readonly string[];
  onChange: (changes: ReadOptions) => void;
}

export function ReadingForm({ read, sheets = [], onChange }: Props) {
  const formats = Object.entries(FORMATS)
    .filter(([name, { isBinary }]) => (read.format && FORMATS[read.format].isBinary ? name === read.format : !isBinary))
    .map(([name, { title }]) => [name, title] as const);
  const count = (name: string, option: "headerRow" | "recordLines", hint: string) =>
    read[option] !== undefined && (
      <Field name={name} hint={hint}>
        <CommitInput
          aria-label={name}
          inputMode="numeric"
          value={String(read[option])}
          onCommit={(text) => onChange({ [option]: /^\d+$/.test(text) ? Number(text) : undefined })}
        />
      </Field>
    );
  return (
    <>
      <div className="form-grid">
        <ChoiceField
          label="Format"
          value={read.format}
          options={formats}
          onChange={(format) => onChange({ format: format as FormatName })}
        />
        {sheets.length > 0 && (
          <ChoiceField label="Sheet" value={read.sheet} options={sheets} onChange={(sheet) => onChange({ sheet })} />
        )}
        {read.encoding && (
          <ChoiceField
            label="Encoding"
            value={read.encoding}
            options={ENCODINGS}
            onChange={(encoding) => onChange({ encoding })}
          />
        )}
        {read.language !== undefined && (
          <Field name="Language of labels" hint="A code such as en or de">
            <CommitInput
              aria-label="Language of labels"
              value={read.language}
              onCommit={(text) => onChange({ language: text || undefined })}
            />
          </Field>
        )}
        {read.format === "csv" && (
          <ChoiceField
            label="Separator"
            value={read.separator}
            options={SEPARATORS}
            onChange={(separator) => onChange({ separator })}
          />
        )}
        {read.format !== "records" && count("Header row", "headerRow", "0 if there is none")}
        {read.format === "records" && count("Lines per record", "recordLines", "0 if blank lines separate them")}
      </div>
      <Check isOn={read.repairMojibake !== false} onChange={(isOn) => onChange({ repairMojibake: isOn && undefined })}>
        Repair garbled accents, as in HÃ©lion
      </Check>
      {read.escapedFormulas !== undefined && (
        <Check isOn={read.escapedFormulas} onChange={(escapedFormulas) => onChange({ escapedFormulas })}>
          Remove apostrophes added for spreadsheets, as in &apos;@alice
        </Check>
      )}
    </>
  );
}
