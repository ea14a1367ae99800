/** Gives each text as it is most often written, among those that differ only in case: "Male" beside "male". */
export function usualCase(counts: ReadonlyMap<string, number>): (text: string) => string {
  const usual = new Map<string, string>();
  for (const [text, count] of counts) {
    const rival = usual.get(text.toLowerCase());
    if (rival === undefined || counts.get(rival)! < count) usual.set(text.toLowerCase(), text);
  }
  const spellings = new Map(Array.from(counts.keys(), (text) => [text, usual.get(text.toLowerCase())!]));
  return (text) => spellings.get(text) ?? text;
}
