// Sigma with nothing but nodes, for a page.
import { UndirectedGraph } from "graphology";
import Sigma from "sigma";

window.showBare = (places) => {
  const graph = new UndirectedGraph();
  places.forEach(([x, y], at) => graph.addNode(at, { x, y, size: 1, label: `n${at}`, color: "#47a" }));
  document.body.innerHTML = '<div class="stage" style="width: 860px; height: 780px"></div>';
  new Sigma(graph, document.querySelector(".stage"));
};
