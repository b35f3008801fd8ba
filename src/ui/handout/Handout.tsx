import { Printer } from "lucide-react";
import { useEffect, useLayoutEffect, useState, type ReactElement } from "react";
import { createPortal } from "react-dom";
import type { Article, Section } from "../../lessons/article.ts";
import { lessons } from "../../lessons/catalogue.ts";
import { withDefaults } from "../../setup/resolve.ts";
import { asObject, typedKindOf } from "../../setup/setup.ts";
import { LoopbackNote } from "../controls/LoopbackNote.tsx";
import { Caption } from "../lessons/Caption.tsx";
import { Markdown } from "../lessons/Markdown.tsx";
import { Prose } from "../lessons/Prose.tsx";
import { useOpenLesson } from "../lessons/useOpenLesson.ts";
import { useLessonNavigation } from "../state/lesson-navigation.ts";
import { useTheme } from "../state/theme.ts";
import "./handout.css";
import { printFigures, type PrintedFigure } from "./printed-figures.ts";
import { PrintedTasks } from "./PrintedTasks.tsx";
import { SectionFigure } from "./SectionFigure.tsx";

const close = (): void => useLessonNavigation.setState({ isHandoutOpen: false });

/** The formulas that the page offers for editing, to which the text may refer. */
function TypedFormulas({ section: { setup, controls } }: { readonly section: Section }): ReactElement[] {
  const typed = withDefaults(setup)
    .schemes.map(asObject)
    .filter(({ id }) => id === undefined);
  return (controls.includes("formula") ? typed : []).map((fields, k) => {
    const kind = typedKindOf(fields);
    return (
      <pre key={k} className="handout-formula">
        {kind === "update" ? "" : `${kind === "psi" ? "ψ" : kind} = `}
        {String(fields[kind])}
      </pre>
    );
  });
}

function Pages({ article }: { readonly article: Article }): ReactElement {
  const { title, introduction, sections, closing, lesson } = article;
  const [hasAnswers, setHasAnswers] = useState(false);
  const [figures, setFigures] = useState<readonly PrintedFigure[]>([]);
  useEffect(() => {
    const work = new AbortController();
    const made: PrintedFigure[] = [];
    void printFigures(sections, hasAnswers, work.signal, (figure) => {
      made.push(figure);
      setFigures([...made]);
    });
    return () => {
      work.abort();
      setFigures([]);
      for (const { url } of made.flatMap(({ images }) => images)) URL.revokeObjectURL(url);
    };
  }, [sections, hasAnswers]);
  const isReady = figures.length === sections.length;
  return (
    <main className="handout" aria-label="Handout" onKeyDown={({ key }) => key === "Escape" && close()}>
      <header>
        <div className="button-row">
          <button className="button primary" disabled={!isReady} onClick={() => print()}>
            <Printer aria-hidden /> Print
          </button>
          <label>
            <input
              type="checkbox"
              checked={hasAnswers}
              onChange={({ target }) => setHasAnswers(target.checked)}
            />{" "}
            With answers
          </label>
          <p role="status">
            {isReady ? "Ready to print" : `Drawing figure ${figures.length + 1} of ${sections.length}`}
          </p>
          <button className="button" autoFocus onClick={close}>
            Close
          </button>
        </div>
        <LoopbackNote />
      </header>
      {lesson && <p className="handout-series">Advection Lab · Lesson {lessons.indexOf(lesson) + 1}</p>}
      <h1>{title}</h1>
      <Markdown text={introduction} isUnfolded />
      {sections.map((section, k) => (
        <section key={k}>
          <h2>
            {k + 1}. <Prose text={section.title} />
          </h2>
          <Caption note={section.setup.note} />
          <Markdown text={section.text} isUnfolded />
          <TypedFormulas section={section} />
          <SectionFigure section={section} figure={figures.at(k)} />
          <PrintedTasks {...{ section, hasAnswers }} />
        </section>
      ))}
      {closing.map((part) => (
        <section key={part.title}>
          <h2>{part.title}</h2>
          <Markdown text={part.text} isUnfolded />
        </section>
      ))}
    </main>
  );
}

/** The open lesson laid out for paper, in place of the page. */
export default function Handout(): ReactElement | undefined {
  // It keeps the lesson that was open at first, since it moves the page from section to section.
  const [article] = useState(useOpenLesson().article);
  useEffect(() => {
    addEventListener("popstate", close);
    return () => removeEventListener("popstate", close);
  }, []);
  // Paper is white, whatever the page's theme.
  useLayoutEffect(() => {
    const theme = useTheme.getState();
    useTheme.setState("light", true);
    return () => useTheme.setState(theme, true);
  }, []);
  return article && createPortal(<Pages article={article} />, document.body);
}
