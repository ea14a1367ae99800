const CLANS = ["Ash", "Elm", "Oak", "Yew"];
const TIES = CLANS.flatMap((clan, at) =>
  Array.from({ length: 360 }, (_, tie) => {
    const other =
      tie === 0 ? `${CLANS[(at + 1) % 4]} 5` : `${clan} ${tie < 60 ? 0 : (tie * tie + 7 * Math.floor(tie / 90)) % 89}`;
    return `${clan} ${tie % 90},${other},${at < 3 ? 1900 + (tie % 40) : 1960}`;
  }),
);

/** Four clans of 90, each around its chief, who is number 0. Only the last clan's ties date from after 1950. */
export const CLANS_CSV = `Source,Target,Year\n${TIES.join("\n")}\n`;
