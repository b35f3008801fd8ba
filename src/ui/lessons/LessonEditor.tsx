import {
  ArrowDown,
  ArrowUp,
  Download,
  Eye,
  FlaskConical,
  FolderOpen,
  Link,
  Play,
  Plus,
  Printer,
  Replace,
  Trash2,
} from "lucide-react";
import { useState, type ReactElement } from "react";
import { Button, FileTrigger } from "react-aria-components";
import type { LessonPage } from "../../lessons/lesson.ts";
import { editableSectionsOf, type Article } from "../../lessons/article.ts";
import {
  checkSection,
  MOST_TEXT,
  userLessonPagesOf,
  packLesson,
  type UserLesson,
  type UserSection,
} from "../../lessons/user-lesson.ts";
import { InputError } from "../../setup/error.ts";
import { checkFileSize, readSetupFile } from "../../setup/file.ts";
import { counted, LIMITS } from "../../setup/limits.ts";
import { writeLink } from "../../setup/link-writing.ts";
import { resolve } from "../../setup/resolve.ts";
import { Alert } from "../controls/Alert.tsx";
import { IconButton } from "../controls/IconButton.tsx";
import { NO_LESSON, openSection, openLessonFile, useLessonNavigation } from "../state/lesson-navigation.ts";
import { ActionNotice, type Outcome } from "./ActionNotice.tsx";
import {
  addSection,
  BLANK,
  changeUserLesson,
  currentSection,
  newSection,
  useSavedLessons,
} from "./saved-lessons.ts";
import { copyLink, saveJson, stemOf } from "./files.ts";
import { PRACTICE_ONLY } from "./HandInForm.tsx";
import "./lesson-editor.css";
import { SectionFields } from "./SectionFields.tsx";

const sectionsOf = (own: UserLesson): Required<LessonPage>[] => userLessonPagesOf(own, packLesson(own));

function summaryOf({ setup, view }: LessonPage): string {
  const { problem, entries } = resolve(setup);
  const shown =
    view?.view === "analyse" ? " (Analyse)" : view?.t ? ` at t = ${Number(view.t.toPrecision(4))}` : "";
  return `${problem.name}${shown}: ${entries.map(({ label }) => label).join(", ")}`;
}

function save(own: UserLesson): void {
  // Throws if the lesson is too large to be opened again.
  packLesson(own);
  saveJson(`${stemOf(own.title, "my")}.lesson.json`, own);
}

function print(own: UserLesson): void {
  openSection(sectionsOf(own)[0]);
  useLessonNavigation.setState({ isHandoutOpen: true });
}

async function openFile(file: File): Promise<void> {
  checkFileSize(file.name, file.size);
  if (!(await openLessonFile(readSetupFile(file.name, new Uint8Array(await file.arrayBuffer())), file.name)))
    throw new InputError(file.name, "it is not a lesson. Choose a file that Save lesson made.");
}

/** The editor of the user's lesson: a list of setups, each with its text and tasks. */
export function LessonEditor({ opened }: { readonly opened?: Article }): ReactElement {
  const { own, refusal } = useSavedLessons();
  const { steps } = own;
  const [outcome, setOutcome] = useState<Outcome>();
  const [rejected, setRejected] = useState<{ index: number; problem: string }>();

  async function attempt(action: () => Outcome | void | Promise<Outcome | void>): Promise<void> {
    try {
      setOutcome((await action()) ?? undefined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setOutcome({ text: error.message, isError: true });
    }
  }
  /** If `text` describes the change, it is shown with an Undo button until the next change. */
  function edit(patch: Partial<UserLesson>, text?: string): void {
    changeUserLesson(patch);
    setRejected(undefined);
    setOutcome(text ? { text, undo: () => edit(own) } : undefined);
  }
  const swap = (k: number, other: number): void =>
    edit(
      { steps: steps.with(k, steps[other]).with(other, steps[k]) },
      `Section ${k + 1} is now section ${other + 1}.`,
    );
  /** A draft that is not valid could not be opened again, so such a change is refused. */
  function editSection(index: number, section: UserSection, text?: string): void {
    try {
      checkSection(section, index);
      edit({ steps: steps.with(index, section) }, text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { field, problem } = error.validationError;
      const isTooLong = field.endsWith(".text");
      setRejected({
        index,
        problem: isTooLong
          ? `A text can have up to ${counted(MOST_TEXT)} characters. Divide it between sections.`
          : problem[0].toUpperCase() + problem.slice(1),
      });
    }
  }
  function replace(k: number): void {
    const [{ setup, view }, { title, note }] = [currentSection(), steps[k].setup];
    editSection(
      k,
      { ...steps[k], setup: { ...setup, title, note }, view },
      `Section ${k + 1} now has the Lab's setup.`,
    );
  }
  function showInLab(k: number): void {
    const page = sectionsOf(own)[k];
    openSection({ setup: page.setup, view: { ...page.view, ...NO_LESSON } });
  }
  const copied = opened && editableSectionsOf(opened);

  return (
    <section className="own-lesson" aria-labelledby="own-lesson">
      <h2 id="own-lesson">Your own lesson</h2>
      <p>
        Set up a run in the Lab, and add it as a section, here or from Share. Give each section a text and,
        for homework, questions or a challenge. Your work is kept in this browser. {PRACTICE_ONLY}
      </p>
      {steps.length > 0 && (
        <input
          className="field"
          aria-label="Lesson title"
          placeholder="Lesson title"
          maxLength={LIMITS.label}
          value={own.title}
          onChange={({ target }) => edit({ title: target.value })}
        />
      )}
      <ol>
        {steps.map((step, k) => (
          <li key={k} aria-label={`Section ${k + 1}`}>
            <header>
              <b>Section {k + 1}</b>
              <IconButton
                label="See it as a student"
                icon={Eye}
                onPress={() => void attempt(() => openSection(sectionsOf(own)[k]))}
              />
              <IconButton
                label="Show in the Lab"
                icon={FlaskConical}
                onPress={() => void attempt(() => showInLab(k))}
              />
              <IconButton label="Replace with the Lab's setup" icon={Replace} onPress={() => replace(k)} />
              <IconButton
                label="Move up"
                icon={ArrowUp}
                isDisabled={k === 0}
                onPress={() => swap(k, k - 1)}
              />
              <IconButton
                label="Move down"
                icon={ArrowDown}
                isDisabled={k === steps.length - 1}
                onPress={() => swap(k, k + 1)}
              />
              <IconButton
                label="Remove"
                icon={Trash2}
                onPress={() => edit({ steps: steps.toSpliced(k, 1) }, `Section ${k + 1} was removed.`)}
              />
            </header>
            <p className="aside">{summaryOf(step)}</p>
            {rejected?.index === k && <Alert>That change was not made. {rejected.problem}</Alert>}
            <SectionFields
              value={step}
              onChange={(section, removed) =>
                editSection(k, section, removed && `Section ${k + 1}'s ${removed} was removed.`)
              }
            />
          </li>
        ))}
      </ol>
      <div className="button-row">
        <Button
          className="button"
          isDisabled={steps.length >= LIMITS.lessonSteps}
          onPress={() => void attempt(() => addSection(newSection()))}
        >
          <Plus aria-hidden /> Add the Lab's setup
        </Button>
        {copied && (
          <Button
            className="button"
            isDisabled={steps.length + copied.length > LIMITS.lessonSteps}
            onPress={() =>
              edit(
                { title: own.title || opened.title, steps: [...steps, ...copied] },
                `The sections of “${opened.title}” were added.`,
              )
            }
          >
            <Plus aria-hidden /> Add the open lesson
          </Button>
        )}
        <FileTrigger
          acceptedFileTypes={[".json", "application/json"]}
          onSelect={(files) => files?.[0] && void attempt(() => openFile(files[0]))}
        >
          <Button className="button">
            <FolderOpen aria-hidden /> Open a lesson file
          </Button>
        </FileTrigger>
      </div>
      {steps.length > 0 && (
        <div className="button-row">
          <Button
            className="button primary"
            onPress={() => void attempt(() => openSection(sectionsOf(own)[0]))}
          >
            <Play aria-hidden /> Start
          </Button>
          <Button
            className="button"
            onPress={() => void attempt(() => copyLink(writeLink(sectionsOf(own)[0]), "the whole lesson"))}
          >
            <Link aria-hidden /> Copy lesson link
          </Button>
          <Button className="button" onPress={() => void attempt(() => save(own))}>
            <Download aria-hidden /> Save lesson
          </Button>
          <Button className="button" onPress={() => void attempt(() => print(own))}>
            <Printer aria-hidden /> Print
          </Button>
          <Button className="button" onPress={() => edit(BLANK, "The lesson was cleared.")}>
            Clear
          </Button>
        </div>
      )}
      {refusal && (
        <Alert>Your lesson was not saved: {refusal}. Save it as a file before you close the page.</Alert>
      )}
      <ActionNotice outcome={outcome} linkName="Lesson link" />
    </section>
  );
}
