import { useEffect, useEffectEvent, useState } from "react";
import type { Job, JobName, Reply } from "../../worker/jobs.ts";
import { keyOf } from "./value-key.ts";
import { jobQueue } from "./workers.ts";

export interface Progress {
  readonly done: number;
  readonly total: number;
  readonly status: "running" | "finished" | "cancelled" | "failed";
  readonly failure?: string;
  readonly cancel: () => void;
  /** Runs the jobs that remain after a cancel or a failure. */
  readonly resume: () => void;
}

export interface Jobs<Name extends JobName> extends Progress {
  /** One for each job: its latest reply, which may be partial, or undefined until there is one. */
  readonly replies: readonly (Reply<Name> | undefined)[];
  /** Discards the replies, and runs every job again. */
  readonly restart: () => void;
}

const CACHE_SIZE = 1500;
/** Replies by the keys of their jobs, oldest first, so that returning to a chart or adding a scheme repeats no work. */
const cache = new Map<string, Reply>();

function remember(key: string, reply: Reply): void {
  cache.set(key, reply);
  if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value!);
}

/**
 * Runs jobs in the background, and renders the component again as replies arrive. Jobs are compared by value. When they
 * change, or the component unmounts, those that have not finished are cancelled.
 */
export function useJobs<Name extends JobName>(jobs: readonly Job<Name>[]): Jobs<Name> {
  const keys = jobs.map(keyOf);
  const [restarts, setRestarts] = useState(0);
  const batchKey = `${restarts} ${keys.join()}`;
  const [received, setReceived] = useState<ReadonlyMap<string, Reply>>(new Map());
  const [stopped, setStopped] = useState<{ batchKey: string; failure?: string }>();
  const isStopped = stopped?.batchKey === batchKey;

  const submit = useEffectEvent((): (() => void) => {
    // The component keeps its own copy of its replies, since the cache may drop them.
    const own = new Map(keys.flatMap((key) => (cache.has(key) ? [[key, cache.get(key)!]] : [])));
    const missing = [...keys.keys()].filter((k) => !own.has(keys[k]));
    let frame = 0;
    const cancel = jobQueue.submit(
      missing.map((k) => jobs[k]),
      {
        onReply(index, reply) {
          const key = keys[missing[index]];
          // A job with partial replies is an animation, which should play again next time, so it is not cached.
          if (!reply.isPartial && !own.get(key)?.isPartial) remember(key, reply);
          own.set(key, reply);
          frame ||= requestAnimationFrame(() => {
            frame = 0;
            setReceived(new Map(own));
          });
        },
        onFailure: ({ message }) => setStopped({ batchKey, failure: message }),
      },
    );
    return () => {
      cancel();
      cancelAnimationFrame(frame);
    };
  });
  useEffect(() => (isStopped ? undefined : submit()), [batchKey, isStopped]);

  const replies = keys.map((key) => (received.get(key) ?? cache.get(key)) as Reply<Name> | undefined);
  const done = replies.filter((reply) => reply && !reply.isPartial).length;
  const failure = isStopped ? stopped.failure : undefined;
  return {
    replies,
    done,
    total: jobs.length,
    status: done === jobs.length ? "finished" : !isStopped ? "running" : failure ? "failed" : "cancelled",
    failure,
    cancel: () => setStopped({ batchKey }),
    resume: () => setStopped(undefined),
    restart() {
      for (const key of keys) cache.delete(key);
      setReceived(new Map());
      setRestarts(restarts + 1);
    },
  };
}

/**
 * The replies, with each missing one filled in from the previous jobs, so that a chart does not blink
 * while a slider moves. When `identity` changes, the old replies are about something else, and are not used.
 */
export function useSteady<Name extends JobName>(
  { replies, status }: Jobs<Name>,
  identity = "",
): Jobs<Name>["replies"] {
  const [last, setLast] = useState({ replies, identity });
  const isNew = last.identity !== identity || replies.some((reply, k) => reply !== last.replies[k]);
  const isWorthKeeping = status === "finished" || replies.some((reply) => reply?.isPartial);
  if (isWorthKeeping && isNew) setLast({ replies, identity });
  return status === "running" && last.identity === identity
    ? replies.map((reply, k) => reply ?? last.replies[k])
    : replies;
}
