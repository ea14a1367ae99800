export const SAMPLES = [
  {
    title: "Modern paintings",
    files: ["paintings.csv"],
    description: "220 works by twenty painters: who painted when, and with which words in their titles.",
  },
  {
    title: "Modern art",
    files: ["modern-art.recipe.json", "artists.csv", "acquaintances.csv", "movements.txt"],
    description: "Three files in one graph: lives, acquaintances and movements, joined by name.",
  },
  {
    title: "A republic of letters",
    files: ["letters.csv", "people.csv"],
    description: "Invented letters among forty invented scholars: colour by religion, and find the broker.",
  },
  {
    title: "A small library",
    files: ["library.ris"],
    description: "Invented papers on the sea: who writes together, and what is cited together.",
  },
  {
    title: "An island",
    files: ["island.txt"],
    description: "Six model-written chapters on an invented island: its terms, its names and their passages.",
  },
  {
    title: "Research abstracts",
    files: ["abstracts.jsonl", "keywords.csv"],
    description: "Model-written abstracts of imaginary papers, with a keyword list.",
  },
];
