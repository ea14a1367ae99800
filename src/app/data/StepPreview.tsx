import { counted, formatNumber, shorten } from "../../core/util/wording";
import type { Preview, StepKind } from "./use-preview";

const LONGEST = 120;
const MOST_VALUES = 12;

export function StepPreview({
  preview,
  mistake,
  isTried,
  kind,
  onLearn,
}: {
  preview?: Preview;
  mistake?: string;
  /** False while the preview shows an earlier version of the step. */
  isTried: boolean;
  kind: StepKind;
  onLearn: (value: string) => void;
}) {
  if (!preview) {
    return (
      <div className="preview" aria-busy={!isTried}>
        <p className={mistake ? "mistake" : "muted"} role={mistake && "alert"}>
          {mistake ?? "Trying it on your cells…"}
        </p>
      </div>
    );
  }
  const { examples, emptied, emptiedCells, emptiedRows, changedRows, rows, rowsAfter, notices } = preview;
  const emptiedHeading = kind.filters ? "Left out" : kind.makes === "years" ? "No year found" : "Nothing left";
  const effect = kind.filters
    ? `Keeps ${formatNumber(rowsAfter)} of`
    : rowsAfter === rows
      ? `Changes ${formatNumber(changedRows)} of`
      : `Makes ${counted(rowsAfter, "row")} from`;
  const before = (text: string) => (text ? shorten(text, LONGEST) : <span className="muted">(empty)</span>);
  return (
    <div className="preview" role="region" aria-label="Preview" aria-busy={!isTried} tabIndex={0}>
      <table className="listing">
        <caption>
          {effect} {counted(rows, "row")}
        </caption>
        <thead>
          <tr>
            <th>Before</th>
            <th>After</th>
            <th className="numeric">Rows</th>
          </tr>
        </thead>
        <tbody>
          {examples.map((example, at) => (
            <tr key={at}>
              <td>{before(example.before)}</td>
              <td>
                <div className="chips">
                  {example.after.slice(0, MOST_VALUES).map((value, place) => (
                    <span key={place} className="value">
                      {shorten(value, LONGEST)}
                    </span>
                  ))}
                  {example.after.length === 0 && before("")}
                  {example.after.length > MOST_VALUES && "…"}
                </div>
              </td>
              <td className="numeric">{formatNumber(example.rows)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {preview.unknown.length > 0 && (
        <section aria-label="Not in the table">
          <h3>Not in the table: click one to add it</h3>
          <div className="chips">
            {preview.unknown.map(([value, count]) => (
              <button key={value} type="button" className="value" onClick={() => onLearn(value)}>
                {shorten(value, LONGEST)} <span className="muted">{formatNumber(count)}</span>
              </button>
            ))}
          </div>
        </section>
      )}
      {emptied.length > 0 && preview.unknown.length === 0 && (
        <section aria-label={emptiedHeading}>
          <h3>
            {emptiedHeading}: {counted(emptiedRows, "row")}
          </h3>
          <ul className="chips">
            {emptied.map((example, at) => (
              <li key={at} className="value">
                {before(example.before)} <span className="muted">{formatNumber(example.rows)}</span>
              </li>
            ))}
            {emptiedCells > emptied.length && (
              <li className="muted">and {formatNumber(emptiedCells - emptied.length)} more</li>
            )}
          </ul>
        </section>
      )}
      {!kind.filters &&
        preview.unknown.length === 0 &&
        notices.map((notice) => (
          <p key={notice} className="note">
            {notice}
          </p>
        ))}
    </div>
  );
}
