// Finds a total by its name, reading its column if the model had no use for it.
import { unique } from "../util/arrays";
import { lazy, recentValues } from "../util/memo";
import { resolveName, suggestion } from "../util/suggest";
import type { Attribute, AttributeInfo, Owner } from "../model/attribute";
import { columnNames } from "../model/table";
import { isCumulative, parseTotal, totalName, type Total } from "../model/total";
import { totallerOf, type Totaller } from "../query/totals/totals";
import { wholeView, type View } from "../query/view";
import { rowMask } from "../query/row-filter";
import { preparedWhole } from "../query/prepared-view";
import { WHOLE_VIEW } from "../model/view-spec";
import type { Built } from "../build/run";
import { describeTotal } from "./total-titles";

export interface FoundTotal {
  info: AttributeInfo;
  over(view: View): Attribute;
}

export class TotalRegistry {
  private recent = recentValues<{ totaller?: Totaller }>(24);
  private wholeView = lazy(() =>
    wholeView(this.built.dataset.graph, rowMask(this.built.dataset, preparedWhole(WHOLE_VIEW))),
  );

  constructor(private built: Built) {}

  /** Undefined if the name is not a total's. For a total that cannot be taken, a sentence that says why. */
  async find(owner: Owner, name: string): Promise<FoundTotal | string | undefined> {
    const asked = parseTotal(name);
    if (!asked) return undefined;
    const { dataset } = this.built;
    if (asked.side && (owner === "edge" || !dataset.graph.directed.includes(1)))
      return `"${name}" is a total of nodes that arrows join. Ask for "${totalName({ ...asked, side: undefined })}".`;
    const known = unique(dataset.parts.flatMap(({ source, table }) => [...source.headers, ...columnNames(table)]));
    const total = { ...asked, column: asked.column && resolveName(asked.column, known) };
    if (asked.column !== undefined && !total.column)
      return `There is no column "${asked.column}" to total.${suggestion(asked.column, known)}`;
    await this.load(total);
    const { totaller } = this.recent([owner, total], () => ({ totaller: totallerOf(dataset, owner, total) }));
    if (!totaller) {
      const others = (["distinct", "commonest"] as const).map((kind) => totalName({ ...total, kind }));
      return `${total.column} holds no numbers${total.kind === "sum" ? " to add up" : " or dates"}. Try ${others.join(" or ")}.`;
    }
    const { typing } = totaller;
    const info = { name, ...describeTotal(this.built, owner, total, typing.kind), ...typing, isTotal: true };
    const over = (view: View): Attribute => ({ ...info, ...totaller.over(view) });
    // A mean or a category keeps its colour under a filter. Sums shrink with the view, so their scales follow it.
    const keepsScale = (view: View) => owner === "node" && !isCumulative(total) && view.rows.includes(0);
    return { info, over: (view) => ({ ...over(view), whole: keepsScale(view) ? over(this.wholeView()) : undefined }) };
  }

  private async load({ column }: Total): Promise<void> {
    for (const { source } of column === undefined ? [] : this.built.dataset.parts) {
      const header = resolveName(column!, source.headers);
      if (header !== undefined) await source.load([header]);
    }
  }
}
