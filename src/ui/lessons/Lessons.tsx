import { ArrowRight, Trophy } from "lucide-react";
import { useEffect, type ReactElement } from "react";
import { indexOfStep } from "../../lessons/article.ts";
import { lessons } from "../../lessons/catalogue.ts";
import { checkHandIn } from "../../lessons/hand-in.ts";
import { lessonPagesOf, type Lesson, type LessonPage } from "../../lessons/lesson.ts";
import { writeLink } from "../../setup/link-writing.ts";
import { unpack } from "../../setup/link-unpacking.ts";
import { Segments } from "../controls/Select.tsx";
import { addHandIns, received } from "../state/hand-ins.ts";
import { useLessonNavigation } from "../state/lesson-navigation.ts";
import { changeView, useSetup } from "../state/setup.ts";
import { HandIns } from "./HandIns.tsx";
import { LessonEditor } from "./LessonEditor.tsx";
import "./lessons.css";
import { useSavedLessons } from "./saved-lessons.ts";
import "./tasks.css";
import { useOpenLesson } from "./useOpenLesson.ts";

function Card({ lesson, number }: { readonly lesson: Lesson; readonly number: number }): ReactElement {
  const mode = useSetup(({ viewOptions }) => viewOptions.mode);
  const isSolved = useSavedLessons(({ solved }) => solved.includes(lesson.id));
  const linkTo = ({ setup, view }: LessonPage): string => writeLink({ setup, view: { ...view, mode } });
  const links = lessonPagesOf(lesson).map(linkTo);
  return (
    <li className="lesson-card">
      <span className="lesson-number" aria-hidden>
        {number}
      </span>
      <h3>
        <a href={links[0]}>{lesson.title}</a>
      </h3>
      <p>{lesson.summary}</p>
      <ol>
        {lesson.sections.map(({ title }, k) => (
          <li key={title}>
            <a href={links[k]}>{title}</a>
          </li>
        ))}
        <li>
          <a href={links.at(-1)} data-solved={isSolved}>
            <Trophy aria-hidden /> {isSolved ? "Challenge solved" : "Challenge"}
          </a>
        </li>
      </ol>
    </li>
  );
}

const TABS = [
  ["course", "The course"],
  ["own", "Your own lesson"],
  ["hand-ins", "Score hand-ins"],
] as const;

export default function Lessons(): ReactElement {
  const { article } = useOpenLesson();
  const tab = useLessonNavigation((state) => state.tab);
  const { step, handIn } = useSetup(({ viewOptions }) => viewOptions);
  useEffect(() => {
    if (handIn === undefined) return;
    void received("Link", () => checkHandIn(unpack(handIn))).then((one) => addHandIns([one]));
  }, [handIn]);
  const section = article?.sections[indexOfStep(article, step)];
  return (
    <main className="lessons">
      <header>
        <Segments
          label="Part of Lessons"
          value={tab}
          choices={TABS}
          onChange={(to) => useLessonNavigation.setState({ tab: to })}
        />
        {section && (
          <button
            className="button primary"
            onClick={() => changeView({ view: section.view.view, chart: section.view.chart })}
          >
            Back to the lesson <ArrowRight aria-hidden />
          </button>
        )}
      </header>
      {tab === "course" && (
        <section aria-labelledby="course">
          <h2 id="course">A course in advection</h2>
          <p>
            Each section is a text beside a live figure. Make a prediction, watch the run, and then change
            what you like.
          </p>
          <ol className="course">
            {lessons.map((lesson, k) => (
              <Card key={lesson.id} lesson={lesson} number={k + 1} />
            ))}
          </ol>
        </section>
      )}
      {tab === "own" && <LessonEditor opened={article} />}
      {tab === "hand-ins" && <HandIns open={article?.own} />}
    </main>
  );
}
