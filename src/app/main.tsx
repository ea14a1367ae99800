import "@fontsource/inter/400.css";
import "@fontsource/inter/600.css";
import "./ui/base.css";
import "./ui/controls.css";
import "./ui/forms.css";
import "./ui/tables.css";
import "./ui/overlays.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./App";
import { start } from "./start";

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
start();
