import { X } from "lucide-react";
import { useRef } from "react";
import type { Model } from "../../core/model/recipe";
import { namedBlobs } from "../shell/intake";
import { attachFiles } from "../state/history";
import { changeModel } from "../state/source-actions";
import { Check } from "../ui/Check";
import { ChoiceField } from "../ui/ChoiceField";
import { IconButton } from "../ui/IconButton";
import { NumberField } from "../ui/NumberField";
import { Section } from "../ui/Section";
import type { ShownSource } from "./use-source";

interface FilesProps {
  at: number;
  action: string;
  names: string[];
  isSeveral?: boolean;
  withNames: (model: Model, names: string[]) => Model;
}

function Files({ at, action, names, isSeveral, withNames }: FilesProps) {
  const picker = useRef<HTMLInputElement>(null);
  const attach = (input: HTMLInputElement) => {
    const added = namedBlobs(input.files ?? []);
    const next = [...new Set([...(isSeveral ? names : []), ...added.map(({ name }) => name)])];
    if (added.length > 0) attachFiles(added, at, (source) => ({ ...source, model: withNames(source.model, next) }));
    input.value = "";
  };
  return (
    <>
      {names.map((name) => (
        <div key={name} className="actions">
          <span className="name grow">{name}</span>
          <IconButton
            icon={X}
            label={`Stop using ${name}`}
            onClick={() =>
              changeModel(at, (model) =>
                withNames(
                  model,
                  names.filter((other) => other !== name),
                ),
              )
            }
          />
        </div>
      ))}
      <input ref={picker} type="file" hidden multiple={isSeveral} onChange={({ target }) => attach(target)} />
      <button className="button" onClick={() => picker.current!.click()}>
        {action}
      </button>
    </>
  );
}

/** The files and settings that word trios and keywords need beside their text. */
export function Companions({ shown: { at, source, summary } }: { shown: ShownSource }) {
  const { trios, keywords } = source.model;
  if (keywords) {
    return (
      <Section title="Keywords">
        <ChoiceField
          label="Documents"
          value={keywords.text}
          options={summary.headers}
          onChange={(text) => changeModel(at, (model) => ({ ...model, keywords: { ...keywords, text: text! } }))}
        />
        <Files
          at={at}
          action="Load a keyword list"
          names={keywords.list ? [keywords.list] : []}
          withNames={(model, [list]) => ({ ...model, keywords: { ...keywords, list } })}
        />
      </Section>
    );
  }
  const { prose } = source.model;
  if (prose?.for === "names") {
    return (
      <Section title="Names">
        <p className="small muted">
          A list has a name on each line. Further columns may give its type, and other ways to write it.
        </p>
        <Files
          at={at}
          action="Load a list of names"
          names={prose.list ? [prose.list] : []}
          withNames={(model, [list]) => ({
            ...model,
            prose: { ...prose, list, onlyListed: list ? prose.onlyListed : undefined },
          })}
        />
        {prose.list && (
          <Check
            isOn={prose.onlyListed}
            onChange={(onlyListed) => changeModel(at, (model) => ({ ...model, prose: { ...prose, onlyListed } }))}
          >
            Only the names in the list
          </Check>
        )}
      </Section>
    );
  }
  if (!trios) return null;
  return (
    <Section title="Word vectors">
      <Files
        at={at}
        action="Load pretrained vectors"
        names={trios.vectors ? [trios.vectors] : []}
        withNames={(model, [vectors]) => ({ ...model, trios: { ...trios, vectors } })}
      />
      {!trios.vectors && (
        <>
          <Files
            at={at}
            isSeveral
            action="Add background texts"
            names={trios.background ?? []}
            withNames={(model, background) => ({ ...model, trios: { ...trios, background } })}
          />
          <NumberField
            isCount
            name="Train on words seen at least this often"
            usual="5, or 1 in a short text"
            value={trios.minCount}
            onChange={(minCount) => changeModel(at, (model) => ({ ...model, trios: { ...trios, minCount } }))}
          />
        </>
      )}
    </Section>
  );
}
