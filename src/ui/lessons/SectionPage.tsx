import { ArrowLeft, ArrowRight } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import type { Article } from "../../lessons/article.ts";
import { lessons } from "../../lessons/catalogue.ts";
import type { Solution } from "../../lessons/hand-in.ts";
import { lessonPagesOf, type LessonPage } from "../../lessons/lesson.ts";
import { withDefaults } from "../../setup/resolve.ts";
import type { Setup } from "../../setup/setup.ts";
import { HidesLimiter } from "../mechanism/limiter-visibility.ts";
import { openSection, useLessonNavigation } from "../state/lesson-navigation.ts";
import { change, replaceSchemes, useSetup } from "../state/setup.ts";
import "./article.css";
import { Caption } from "./Caption.tsx";
import { ChallengeScore } from "./ChallengeScore.tsx";
import { HandInForm } from "./HandInForm.tsx";
import { SchemeControls, Sliders } from "./LessonControls.tsx";
import { LessonFigure, useFigureKind, type Pane } from "./LessonFigure.tsx";
import { LessonToolbar } from "./LessonToolbar.tsx";
import { Markdown } from "./Markdown.tsx";
import { NumericAnswer } from "./NumericAnswer.tsx";
import { Prediction } from "./Prediction.tsx";
import { Prose } from "./Prose.tsx";
import { markSolved } from "./saved-lessons.ts";
import type { Work } from "./student-work.ts";
import "./tasks.css";
import { usePrediction } from "./usePrediction.ts";

/** The next section, or after the end of a lesson of the course the start of the next lesson. */
function sectionAfter({ sections, lesson }: Article, index: number): LessonPage | undefined {
  const following = lesson && lessons.at(lessons.indexOf(lesson) + 1);
  return sections.at(index + 1) ?? (following && lessonPagesOf(following)[0]);
}

/** The same for two setups that run alike, whatever the order of their fields. */
const keyOf = (setup: Setup): string =>
  JSON.stringify(
    Object.entries(withDefaults(setup))
      .filter(([, value]) => value !== undefined)
      .sort(),
  );

/** Puts a solution in place of the first scheme. */
function restore({ setup }: LessonPage, { scheme, courant }: Solution): void {
  replaceSchemes([scheme, ...withDefaults(setup).schemes.slice(1)]);
  if (courant !== undefined) change({ courant });
}

interface Props {
  readonly article: Article;
  readonly index: number;
  readonly work: Work;
}

/** One section of a lesson: its text and tasks, beside its figure. */
export function SectionPage({ article, index, work }: Props): ReactElement {
  const { sections, lesson, own, introduction, closing } = article;
  const section = sections[index];
  const { question, numericQuestions = [], challenge, controls, setup, onlyChart } = section;
  const step = section.view.step!;
  const answers = work.handIn.answers.find((one) => one.section === step);
  const draft = useSetup((state) => state.draft);
  const isChanged = keyOf(draft) !== keyOf(setup);
  const kind = useFigureKind(section);
  const [pane, setPane] = useState<Pane>(challenge ? "run" : "diagram");
  const chosen = answers?.choice;
  const { prompt, isRevealed, isGuessing, uncover, reveal, start } = usePrediction(section, {
    kind,
    chosen,
    isChanged,
  });

  function choose(choice: number): void {
    start();
    setPane("run");
    work.answer(step, { choice });
  }
  function reset(): void {
    openSection(section);
    // In homework, a prediction stands.
    if (lesson) work.answer(step, { choice: undefined });
  }

  const [previous, next] = [sections[index - 1], sectionAfter(article, index)];
  useEffect(() => {
    function move(by: 1 | -1): boolean {
      const page = by === 1 ? next : previous;
      if (by === 1 && reveal) reveal();
      else if (page) openSection(page);
      else return false;
      return true;
    }
    useLessonNavigation.setState({ move });
    return () => useLessonNavigation.setState({ move: undefined });
  });

  const sliders = <Sliders controls={controls} />;
  const isLast = index === sections.length - 1;
  return (
    <main
      className="article"
      data-guessing={isGuessing}
      data-as-written={lesson !== undefined && !isChanged}
      data-challenge={challenge && true}
    >
      <LessonToolbar {...{ article, index, isChanged }} onReset={reset} />
      <HidesLimiter value={lesson !== undefined}>
        <LessonFigure {...{ kind, pane, onlyChart }} onPane={setPane} onUncover={uncover}>
          {!challenge && sliders}
        </LessonFigure>
      </HidesLimiter>
      <section className="lesson-text" aria-label="Lesson">
        {index === 0 && lesson && (
          <header className="lesson-opening">
            <p>
              Lesson {lessons.indexOf(lesson) + 1} of {lessons.length}
            </p>
            <h2>{lesson.title}</h2>
            <Markdown text={introduction} />
          </header>
        )}
        {section.title && (
          <h2>
            <Prose text={section.title} />
          </h2>
        )}
        <Caption title={draft.title === section.title ? undefined : draft.title} note={draft.note} />
        <Markdown text={section.text} />
        <SchemeControls controls={controls} />
        {challenge && (
          <>
            {sliders}
            <ChallengeScore
              rules={{ ...challenge, setup }}
              kept={
                answers?.scheme === undefined
                  ? undefined
                  : { scheme: answers.scheme, courant: answers.courant }
              }
              isChanged={isChanged}
              onKeep={(solution, isWon) => {
                work.answer(step, solution);
                if (isWon && lesson) markSolved(lesson.id);
              }}
              onRestore={(solution) => restore(section, solution)}
            />
            {challenge.hint && (
              <details className="markdown fold">
                <summary>Hint</summary>
                <Markdown text={challenge.hint} />
              </details>
            )}
          </>
        )}
        {question && <Prediction {...{ question, chosen, isRevealed, prompt }} onChoose={choose} />}
        {(isRevealed || !question) && <Markdown text={section.afterAnswer} />}
        {numericQuestions.map((numeric, k) => (
          <NumericAnswer
            key={k}
            question={numeric}
            value={answers?.numbers?.[k] ?? undefined}
            onAnswer={(value) =>
              work.answer(step, {
                numbers: numericQuestions.map((_, j) => (j === k ? value : answers?.numbers?.[j]) ?? null),
              })
            }
          />
        ))}
        {isLast &&
          closing.map(({ title, text }) => <Markdown key={title} text={`### ${title}\n\n${text}`} />)}
        <footer>
          {previous && (
            <button className="button" aria-label="Previous section" onClick={() => openSection(previous)}>
              <ArrowLeft aria-hidden /> Previous
            </button>
          )}
          {next && (
            <button className="button primary" onClick={() => openSection(next)}>
              {isLast ? "Next lesson" : "Next section"} <ArrowRight aria-hidden />
            </button>
          )}
        </footer>
        {own && isLast && <HandInForm {...{ own, sections, work }} />}
      </section>
    </main>
  );
}
