// Fits weights so that, in each group of options, those marked as right get most of the softmax.
const [ROUNDS, STEP] = [200, 0.1];

function dot(values, weights) {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at] * weights[at];
  return sum;
}

/** `groups` are lists of `{ features, isRight, worth }`, where `worth` prefers one right option to another. `penalty` is that of ridge regression. */
export function fitWeights(groups, penalty) {
  const names = [...new Set(groups.flat().flatMap(({ features }) => Object.keys(features)))].sort();
  const rows = groups.map((group) =>
    group.map(({ features, isRight, worth = 1 }) => ({
      worth: isRight ? worth : 0,
      values: Float64Array.from(names, (name) => features[name] ?? 0),
    })),
  );
  const [weights, mean, square] = [0, 0, 0].map(() => new Float64Array(names.length));
  for (let round = 1; round <= ROUNDS; round++) {
    const slope = weights.map((weight) => -penalty * weight);
    for (const group of rows) {
      const odds = group.map(({ values }) => Math.exp(dot(values, weights)));
      const all = odds.reduce((sum, each) => sum + each, 0);
      const right = odds.reduce((sum, each, option) => sum + each * group[option].worth, 0);
      group.forEach(({ values, worth }, option) => {
        const pull = (worth * odds[option]) / right - odds[option] / all;
        for (let at = 0; at < values.length; at++) slope[at] += pull * values[at];
      });
    }
    // Adam (Kingma and Ba, 2015), with a step that shrinks to nothing.
    slope.forEach((each, at) => {
      mean[at] = 0.9 * mean[at] + 0.1 * each;
      square[at] = 0.99 * square[at] + 0.01 * each ** 2;
      const size = Math.sqrt(square[at] / (1 - 0.99 ** round)) + 1e-9;
      weights[at] += (STEP * (1 - round / ROUNDS) * mean[at]) / (1 - 0.9 ** round) / size;
    });
  }
  return Object.fromEntries(names.map((name, at) => [name, Math.round(100 * weights[at]) / 100 || 0]));
}

export function isFirstRight(group, weights) {
  const scoreOf = ({ features }) =>
    Object.entries(features).reduce((sum, [name, value]) => sum + value * (weights[name] ?? 0), 0);
  return (
    group.length > 0 && group.reduce((first, option) => (scoreOf(option) > scoreOf(first) ? option : first)).isRight
  );
}
