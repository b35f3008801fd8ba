import "@fontsource-variable/inter/wght.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./base.css";
import { App } from "./shell/App.tsx";
import { loadAddress } from "./state/address-loading.ts";
import { watchDroppedHandIns } from "./state/dropped-hand-ins.ts";
import { afterFirstCurve } from "./state/first-curve.ts";
import { startPlaybackController } from "./state/playback-controller.ts";
import { watchMode } from "./state/presentation-mode.ts";
import { watchUnhandledErrors } from "./state/notices.ts";
import { keepOffline } from "./state/offline.ts";
import { watchTheme } from "./state/theme.ts";
import { workerPool } from "./state/workers.ts";

const root = document.getElementById("root")!;

// Where the lab cannot run, public/startup-check.js has already said why.
if (!root.hasAttribute("data-blocked")) {
  watchUnhandledErrors();
  watchTheme();
  watchMode();
  void keepOffline();
  startPlaybackController(workerPool);
  loadAddress();
  addEventListener("popstate", loadAddress);
  // Nothing can change the setup before the controls load, so the code that writes links loads with them.
  void afterFirstCurve().then(async () => (await import("./state/address-bar.ts")).watchAddress());
  watchDroppedHandIns();

  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
