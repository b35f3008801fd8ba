import { CircleHelp } from "lucide-react";
import type { ReactElement } from "react";
import { Ambiguity, type ReadingOptions } from "../../setup/data/reading-options.ts";
import type { InputError } from "../../setup/error.ts";
import { Alert } from "../controls/Alert.tsx";
import { Readings } from "./Readings.tsx";

/** Why a file cannot be used. If the user can settle that, it is a question, with a button for each answer. */
export function FileError({
  error,
  onChoose,
}: {
  readonly error: InputError;
  readonly onChoose?: (choices: ReadingOptions) => void;
}): ReactElement {
  if (!(error instanceof Ambiguity && onChoose)) return <Alert>{error.message}</Alert>;
  return (
    <>
      <div role="alert" className="notice">
        <CircleHelp aria-hidden />
        <p>{error.message}</p>
      </div>
      <Readings label="Which is it?" readings={error.readings} onChoose={onChoose} />
    </>
  );
}
