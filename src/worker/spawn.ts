import { releaseProxy, wrap } from "comlink";
import type { Endpoint } from "./endpoint.ts";
import endpointUrl from "./endpoint.ts?entry";
import { StartFailure, type Spawn } from "./worker-pool.ts";

function createWorker(): Worker {
  try {
    return new Worker(endpointUrl, { type: "module" });
  } catch (error) {
    throw new StartFailure(`the browser would not start it (${(error as Error).message})`);
  }
}

/** Starts a Web Worker that runs endpoint.ts, and watches for every way in which it can fail. */
export const spawnWebWorker: Spawn = (onFailure) => {
  const worker = createWorker();
  const endpoint = wrap<Endpoint>(worker);

  // A worker that the browser kills sends no event, but its locks are released. So the worker takes a lock, and the
  // page asks for the same one: the page is granted it only when the worker is dead.
  async function watchForDeath(): Promise<void> {
    const name = `worker ${crypto.getRandomValues(new Uint32Array(4)).join()}`;
    try {
      await endpoint.holdLock(name);
      navigator.locks
        .request(name, () => onFailure(new Error("it stopped without warning"), true))
        .catch(() => undefined);
    } catch {
      // Plain HTTP has no locks, and a browser that blocks site data refuses them. The worker then runs unwatched.
    }
  }

  worker.addEventListener("error", (event) => {
    event.preventDefault();
    onFailure(event.message ? new Error(event.message) : new StartFailure("its script did not load"));
  });
  worker.addEventListener("messageerror", () => onFailure(new Error("its reply could not be read"), true));

  let isTerminated = false;
  function terminate(): void {
    if (isTerminated) return;
    isTerminated = true;
    // Comlink keeps a worker until its proxy is collected, and the worker's listeners keep that proxy.
    endpoint[releaseProxy]();
    worker.terminate();
  }
  return { endpoint, ready: watchForDeath(), terminate };
};
