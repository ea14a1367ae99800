import { ArrowRight, Lock } from "lucide-react";
import { HelpLinks } from "../help/HelpLinks";
import { RecentProjects } from "../keep/RecentProjects";
import { openSample } from "../state/fetching";
import { startBlank } from "../state/writing";
import { pickFolder } from "./intake";
import momaMap from "./moma-map.webp";
import { OpenButtons } from "./OpenButtons";
import { SAMPLES } from "./samples";
import "./welcome.css";

export function Welcome() {
  return (
    <main className="welcome">
      <h1>Graphloom</h1>
      <p className="lead">Turn a messy spreadsheet or a pile of text into a map that you can explore.</p>
      <HelpLinks />
      <div className="drop-zone">
        <img src={momaMap} width={718} height={206} alt="A map of MoMA’s artists, in regions named by their titles" />
        <h2>Drop a file here, or paste a table</h2>
        <p className="muted">
          A spreadsheet, a bibliography, a network, linked data, a family tree, documents or a project
        </p>
        <div className="actions wrap">
          <OpenButtons />
          <button className="button" onClick={pickFolder}>
            Open a folder
          </button>
          <button className="button" onClick={startBlank}>
            Start a blank project
          </button>
        </div>
        <p className="privacy muted">
          <Lock aria-hidden="true" /> Your files are read in this browser, and nothing leaves this machine.
        </p>
      </div>
      <RecentProjects />
      <h2 className="samples-heading">Or try a sample</h2>
      <ul className="samples">
        {SAMPLES.map((sample) => (
          <li key={sample.title}>
            <button onClick={() => void openSample(sample)}>
              <strong>
                {sample.title} <ArrowRight aria-hidden="true" />
              </strong>
              <span className="muted">{sample.description}</span>
            </button>
          </li>
        ))}
      </ul>
      <p className="small muted">
        The map is drawn from the Museum of Modern Art’s collection data (CC0). The samples were compiled or written by
        a language model, and not checked against a museum’s records.
      </p>
    </main>
  );
}
