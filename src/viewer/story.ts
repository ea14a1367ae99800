// The script of an exported story.
const sections = [...document.querySelectorAll("section")];
const [place, previous, next, explore] = ["place", "previous", "next", "explore"].map((id) =>
  document.getElementById(id)!,
);
let [step, isExploring] = [0, false];

function show(): void {
  sections.forEach((section, at) => {
    section.hidden = at !== step;
    section.querySelector("iframe")!.contentDocument?.body?.classList.toggle("told", !isExploring);
  });
  document.body.classList.toggle("exploring", isExploring);
  place.textContent = `${step + 1} of ${sections.length}`;
  explore.textContent = isExploring ? "Back to the story" : "Explore this picture";
  previous.ariaDisabled = String(step === 0);
  next.ariaDisabled = String(step === sections.length - 1);
}

function turn(by: number): void {
  if (!sections[step + by]) return;
  [step, isExploring] = [step + by, false];
  show();
  sections[step].querySelector("h2")!.focus();
}

previous.onclick = () => turn(-1);
next.onclick = () => turn(1);
explore.onclick = () => ((isExploring = !isExploring), show());
addEventListener("keydown", ({ key }) => /^Arrow(Left|Right)$/.test(key) && turn(key === "ArrowLeft" ? -1 : 1));
for (const frame of document.querySelectorAll("iframe")) frame.onload = show;
document.body.classList.add("live");
show();

export {};
