// The parts of the core that the ranking's scripts use. They are TypeScript, so load-core.js bundles this file first.
import { readSources } from "../../src/core/build/read-sources";
import { samplesOf } from "../../src/core/propose/sources/samples";
import { Cache } from "../../src/core/util/cache";

export { chooseSources } from "../../src/core/propose/choose-proposal";
export { entitiesOf } from "../../src/core/propose/profile/entities";
export { headersOf, profileTable } from "../../src/core/propose/profile/table-profile";
export { optionsIn, rankChoices } from "../../src/core/propose/rank/choices";
export { columnFeatures } from "../../src/core/propose/rank/column-features";
export { lineageOf } from "../../src/core/table/lineage";

export async function samplesIn(files) {
  const { drafts, data } = await readSources({ files }, () => {}, new Cache());
  return samplesOf(drafts, data);
}
