/** NetworkX knows a node by its label, and refuses or joins namesakes. So the second Ada becomes "Ada (2)". */
export function distinctLabels(labels: readonly string[]): string[] {
  const given = new Set(labels);
  const lastNumbers = new Map<string, number>();
  return labels.map((label) => {
    let number = (lastNumbers.get(label) ?? 0) + 1;
    while (number > 1 && given.has(`${label} (${number})`)) number++;
    lastNumbers.set(label, number);
    return number === 1 ? label : `${label} (${number})`;
  });
}
