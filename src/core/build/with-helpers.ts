import { retain } from "../util/crew";
import type { Cache } from "../util/cache";
import { MB } from "../util/limits";
import { StepsAhead } from "../table/steps-ahead";
import { likelySize, type ReadRequest } from "./read-sources";

/** Smaller files are opened sooner than helpers can be of use. */
const LEAST_SHARED = 16 * MB;

/** For large files, helpers start at once, while the first rows are judged, and stay until the work is done. */
export async function withHelpers<Result>(
  request: ReadRequest,
  kept: Cache,
  work: (request: ReadRequest) => Promise<Result>,
): Promise<Result> {
  if (!request.crew || likelySize(request.files) < LEAST_SHARED) return work(request);
  const crew = retain(request.crew);
  try {
    return await work({ ...request, crew, ahead: new StepsAhead(crew, kept) });
  } finally {
    crew.release();
  }
}
