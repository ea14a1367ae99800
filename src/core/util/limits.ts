export const MB = 2 ** 20;

export const LIMITS = {
  lineLength: 16 * MB,
  columns: 10_000,
  jsonDepth: 200,
  unstreamedBytes: 500 * MB,
  archiveBytes: 100 * MB,
  archiveGrowth: 500,
  edges: 20_000_000,
  patternMatches: 1_000_000,
  pictureNodes: 5000,
  mapNodes: 300_000,
  terms: 5000,
  imagePixels: 8000,
  /** Of image files that go into a figure as they are. */
  embeddedImageBytes: 60 * MB,
};
