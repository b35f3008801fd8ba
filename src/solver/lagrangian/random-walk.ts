import { cos, exp, expm1, log, squared } from "../../formula/math.ts";
import { seeded } from "../random.ts";
import type { TimeStep } from "../time/schedule.ts";

export interface Walk {
  readonly walk: "fickian" | "langevin";
  /** How long a Langevin particle remembers its random velocity. */
  readonly timeScale: number;
  /** The standard deviation of that velocity at the start. */
  readonly initialSpeed: number;
}

/** Over a step, a particle's random velocity u becomes memory u + kick G, where G is a fresh normal draw. */
export interface RandomVelocity {
  readonly memory: number;
  readonly kick: number;
  /** The standard deviation of u over all particles, before the step. */
  readonly spread: number;
}

/** JMA's eqs 2.8-2.11. */
export function randomVelocityOf(
  { walk, timeScale, initialSpeed }: Walk,
  diffusivity: number,
  { time, dt }: TimeStep,
): RandomVelocity {
  if (walk === "fickian") return { memory: 0, kick: Math.sqrt((2 * diffusivity) / dt), spread: 0 };
  const settled = (after: number): number => (-expm1((-2 * after) / timeScale) * diffusivity) / timeScale;
  return {
    memory: exp(-dt / timeScale),
    kick: Math.sqrt(settled(dt)),
    spread: Math.sqrt(settled(time) + squared(initialSpeed) * exp((-2 * time) / timeScale)),
  };
}

export interface Draws {
  uniform(): number;
  /** The distance of a pair of normal draws from the origin. */
  rayleigh(): number;
  normal(): number;
}

/** The draws of one step. They depend on nothing but the seed and the step, so a run can resume from any checkpoint. */
export function drawsOf(seed: number, step: number): Draws {
  const stream = seeded(Math.floor(seeded(seed)() * 2 ** 32) + step)();
  const uniform = seeded(Math.floor(stream * 2 ** 32));
  const rayleigh = (): number => Math.sqrt(-2 * log(1 - uniform()));
  return { uniform, rayleigh, normal: () => rayleigh() * cos(2 * Math.PI * uniform()) };
}
