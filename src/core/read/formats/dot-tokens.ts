import { InputError } from "../../util/errors";
import { formatNumber, shorten } from "../../util/wording";

export interface Token {
  /** A mark or keyword stands for itself. A `word` is a bare name or a numeral. */
  kind: "word" | "quoted" | "html" | "mark" | "end";
  text: string;
}

const BLANK = /[ \t\r\n\f\v\ufeff]+|(?:\/\/|#)[^\r\n]*/y;
const MARK = /--|->|[{}[\];,=:+]/y;
const NAME = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*/y;
const NUMERAL = /-?(?:\d+(?:\.\d*)?|\.\d+)/y;
const RUN_ON = /[A-Za-z_.\x80-\uffff][\w.\x80-\uffff]{0,30}/y;
const KEYWORD = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;

/** DOT's tokens, one at a time. */
export class DotTokens {
  next: Token;
  /** The first bare text such as `2b`, which is two names to Graphviz. */
  runOn?: string;
  private start = 0;
  private at = 0;

  constructor(
    readonly file: string,
    private text: string,
  ) {
    this.next = this.scan();
  }

  take(): Token {
    const taken = this.next;
    this.next = this.scan();
    return taken;
  }

  sees(mark: string): boolean {
    return this.next.kind === "mark" && this.next.text === mark;
  }

  accept(mark: string): boolean {
    if (!this.sees(mark)) return false;
    this.take();
    return true;
  }

  expect(mark: string): void {
    if (!this.accept(mark)) throw this.missing(`"${mark}"`);
  }

  missing(wanted: string): InputError {
    const found = this.next.kind === "end" ? "the file ends" : `"${shorten(this.next.text, 30)}" stands`;
    return this.broken(`${found} where ${wanted} should be`);
  }

  broken(cause: string): InputError {
    const line = this.text.slice(0, this.start).split(/\r\n?|\n/).length;
    return new InputError(`${this.file}, line ${formatNumber(line)}: the DOT is broken or incomplete (${cause}).`);
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? this.text.slice(this.at, (this.at = pattern.lastIndex)) : undefined;
  }

  private skipBlanks(): void {
    for (;;) {
      this.start = this.at;
      if (this.text.startsWith("/*", this.at)) {
        const end = this.text.indexOf("*/", this.at + 2);
        if (end < 0) throw this.broken("a comment is never closed");
        this.at = end + 2;
      } else if (!this.match(BLANK)) return;
    }
  }

  private scan(): Token {
    this.skipBlanks();
    if (this.at >= this.text.length) return { kind: "end", text: "" };
    const first = this.text[this.at];
    if (first === '"') return { kind: "quoted", text: this.quoted() };
    if (first === "<") return { kind: "html", text: this.html() };
    const mark = this.match(MARK);
    if (mark) return { kind: "mark", text: mark };
    const name = this.match(NAME);
    if (name) return KEYWORD.test(name) ? { kind: "mark", text: name.toLowerCase() } : { kind: "word", text: name };
    const numeral = this.match(NUMERAL);
    if (!numeral) throw this.broken(`a name with ${JSON.stringify(first)} in it needs quotes`);
    RUN_ON.lastIndex = this.at;
    if (RUN_ON.test(this.text)) this.runOn ??= this.text.slice(this.start, RUN_ON.lastIndex);
    return { kind: "word", text: numeral };
  }

  /** Only a quote and a line end can be escaped. Other backslashes stay, for labels to interpret. */
  private quoted(): string {
    const { text, start } = this;
    let end = start + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
    if (end >= text.length) throw this.broken("a quote is never closed");
    this.at = end + 1;
    return text
      .slice(start + 1, end)
      .replace(/\\(["\\]|\r\n?|\n)/g, (pair, mark: string) => (mark === "\\" ? pair : mark === '"' ? mark : ""));
  }

  private html(): string {
    let depth = 0;
    do {
      if (this.at >= this.text.length) throw this.broken('a "<" is never closed');
      const mark = this.text[this.at++];
      if (mark === "<") depth++;
      else if (mark === ">") depth--;
    } while (depth > 0);
    return this.text.slice(this.start + 1, this.at - 1);
  }
}
