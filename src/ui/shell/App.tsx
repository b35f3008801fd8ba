import { lazy, Suspense, type ReactElement } from "react";
import { DropZone } from "../data/DropZone.tsx";
import { Lab } from "../lab/Lab.tsx";
import { LazyCaptionPanel } from "../lessons/LazyCaptionPanel.tsx";
import { isReading, useLessonNavigation } from "../state/lesson-navigation.ts";
import { useSetup } from "../state/setup.ts";
import { ErrorBoundary } from "../controls/ErrorBoundary.tsx";
import { deferred } from "../controls/deferred.tsx";
import { PageNotices } from "./PageNotices.tsx";
import "./shell.css";

const VIEWS = {
  lab: Lab,
  analyse: lazy(() => import("../analyse/Analyse.tsx")),
  lessons: lazy(() => import("../lessons/Lessons.tsx")),
  article: lazy(() => import("../lessons/LessonView.tsx")),
  studies: lazy(() => import("../studies/Studies.tsx")),
};

const PageHeader = deferred(
  async () => (await import("./PageHeader.tsx")).PageHeader,
  <div className="page-header" />,
);
const EmbedBar = deferred(async () => (await import("./EmbedBar.tsx")).EmbedBar);
const Handout = lazy(() => import("../handout/Handout.tsx"));
const Presenter = lazy(() => import("../present/Presenter.tsx"));

export function App(): ReactElement {
  const view = useSetup(({ viewOptions }) =>
    isReading(viewOptions) ? "article" : (viewOptions.view ?? "lab"),
  );
  const isHandoutOpen = useLessonNavigation((state) => state.isHandoutOpen);
  const mode = useSetup(({ viewOptions }) => viewOptions.mode);
  const View = VIEWS[view];
  return (
    <>
      <ErrorBoundary>
        {mode ? <h1 className="visually-hidden">Advection Lab</h1> : <PageHeader />}
      </ErrorBoundary>
      <div className="page">
        <div className="page-body">
          <PageNotices />
          <ErrorBoundary>
            <LazyCaptionPanel />
          </ErrorBoundary>
          <ErrorBoundary key={view}>
            <Suspense fallback={<p className="waiting">Loading…</p>}>
              <View />
            </Suspense>
          </ErrorBoundary>
          <ErrorBoundary>{mode === "embed" && <EmbedBar />}</ErrorBoundary>
        </div>
        <ErrorBoundary>
          <Suspense>{mode === "present" && <Presenter />}</Suspense>
          <Suspense>{isHandoutOpen && <Handout />}</Suspense>
          {!mode && <DropZone />}
        </ErrorBoundary>
      </div>
    </>
  );
}
