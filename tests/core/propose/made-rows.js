export const numbered = (count, rowOf) => Array.from({ length: count }, (_, at) => rowOf(at).map(String));
export const nameAt = (at) =>
  `${["Anna", "Paul", "Clara", "Hugo"][at % 4]} ${["Berg", "Moss", "Holt", "Lind", "Falk"][at % 5]}`;

/** Made-up names, all different up to 400. */
export const wordAt = (at) =>
  `${"BDFGHKLMNPRSTVZJWCXQ"[at % 20]}ar${"bdfghklmnprstvzjwcxq"[Math.floor(at / 20) % 20]}ola`;
