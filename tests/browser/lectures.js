const SUBJECTS = [
  ["dream", "sleep", "wish", "censor", "symbol", "night"],
  ["slip of the tongue", "error", "speaker", "name", "intention", "syllable"],
  ["ego", "libido", "instinct", "fixation", "conflict", "illness"],
];

const ASIDES = [
  "However, the audience didn't stay in Vienna without a certain doubt.",
  "In 1916 the audience saw https://example.org/notes and $\\alpha + \\beta$.",
  "It was as it had been, and so it is for them as for us.",
];

/** Sixty passages, twenty on each of three subjects, among words that go with all of them. */
export const LECTURES = SUBJECTS.flatMap((words) =>
  Array.from({ length: 20 }, (_, at) => {
    const [a, b, c, d] = [0, 1, 2, 3].map((step) => words[(at + step) % words.length]);
    return `The ${a} is not the ${b}, and the ${c} may be the ${d}. ${ASIDES[at % 3]} It is the ${a} that we have here.`;
  }),
);
