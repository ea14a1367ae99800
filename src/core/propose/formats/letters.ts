// TEI's letters, which their reader has brought to known columns.
import type { TableProfile } from "../profile/table-profile";
import { derivation } from "../presets/preset";
import type { Candidate } from "../connect/part";

export function letters({ format, sample }: TableProfile): Candidate[] {
  if (format !== "cmif") return [];
  const year = derivation(sample, "year", "Date", "Year", { pick: "earliest" });
  const model = {
    nodes: ["Sender", "Recipient"].map((column) => ({ column, type: "Person", idColumn: `${column} id` })),
    edges: [{ from: "Sender", to: "Recipient", relation: "wrote to", directed: true }],
    yearColumn: year.as,
  };
  return [{ preset: "ties", score: 1, why: "It is a list of letters in TEI.", steps: [year], model }];
}
