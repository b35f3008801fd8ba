import { roundsTo, type LessonRecord } from "../lesson.ts";

export const lesson: LessonRecord = {
  id: "numerical-diffusion",
  place: 40,
  title: "Numerical diffusion",
  summary: "A stable scheme can still smear everything.",
  sections: [
    {
      step: 1,
      title: "Repeated averaging",
      setup: { problem: "sine-squared", schemes: ["upwind"], courant: 0.5 },
      view: { metric: "max" },
      question: {
        ask: "How high is upwind's hill at the end?",
        choices: ["0.99", "0.90", "0.66"],
        answer: 2,
        because:
          "Averaging again and again spreads the hill, just as diffusion would. No mass is lost: it is lower, but wider.",
      },
      claims: ({ runs: [upwind] }) => [
        roundsTo(upwind.max, "0.66"),
        upwind.steps === 90,
        upwind.leak < 1e-14,
      ],
    },
    {
      step: 6,
      title: "Truncation error",
      setup: { problem: "sine-squared", schemes: ["upwind", "ftcs"] },
      view: { view: "analyse", chart: "equation" },
      controls: ["courant"],
      claims: ({ terms }) => [
        roundsTo(terms(0)[0].coefficient, "0.250"),
        roundsTo(terms(1)[0].coefficient, "-0.250"),
      ],
    },
    {
      step: 2,
      title: "Are short time steps better?",
      setup: {
        problem: "sine-squared",
        schemes: [
          { id: "upwind", courant: 0.1 },
          { id: "upwind", courant: 0.9 },
        ],
      },
      view: { metric: "max" },
      question: {
        ask: "Which run keeps the higher peak?",
        choices: ["$c = 0.1$", "$c = 0.9$", "They tie"],
        answer: 1,
        because:
          "The numerical diffusivity is nine times smaller at $c = 0.9$. The peak is 0.90, against 0.54 for nine times the work.",
      },
      claims: ({ runs: [short, long], terms }) => [
        roundsTo(long.max, "0.90") && roundsTo(short.max, "0.54"),
        short.steps === 9 * long.steps,
        roundsTo(terms(0)[0].coefficient, "0.450"),
        roundsTo(terms(1)[0].coefficient, "0.050"),
      ],
    },
    {
      step: 3,
      title: "Damping and wavelength",
      setup: { problem: "wave-packet", schemes: ["upwind"], courant: 0.5 },
      view: { view: "analyse", chart: "waves" },
      onlyChart: "Amplification factor",
      controls: ["courant"],
      question: {
        ask: "What is left of a wave 4 cells long after two time steps?",
        choices: ["About 90%", "Half", "Nothing"],
        answer: 1,
        because:
          "Here $|G| = 0.707$, and $0.707^2 = 0.5$. A wave 2 cells long has $|G| = 0$, so one time step removes it.",
      },
      claims: ({ wave }) => [
        roundsTo(wave(0, 4).amplitude ** 2, "0.500"),
        wave(0, 2).amplitude < 1e-12,
        roundsTo(wave(0, 8).amplitude, "0.924"),
        roundsTo(Math.exp(-((Math.PI / 4) ** 2) / 8), "0.926"),
        roundsTo(Math.exp(-((Math.PI / 2) ** 2) / 8), "0.735"),
      ],
    },
    {
      step: 4,
      title: "A finer grid, or a higher order",
      setup: { problem: "sine-squared", schemes: [{ id: "upwind", cells: [400] }, "lax-wendroff"] },
      view: { metric: "max" },
      question: {
        ask: "Which keeps the higher peak?",
        choices: ["Upwind on 400 cells", "Lax-Wendroff on 100"],
        answer: 1,
        because:
          "It keeps 0.99, against 0.88. But look behind its hill: that dip below zero is the subject of the next lesson.",
      },
      claims: ({ runs: [upwind, lax], terms }) => [
        roundsTo(lax.max, "0.99") && roundsTo(upwind.max, "0.88"),
        upwind.steps === 4 * lax.steps,
        lax.min < -0.05,
        terms(1)[0].derivative === 3,
      ],
    },
  ],
  challenge: {
    step: 5,
    setup: { problem: "custom", schemes: ["upwind"], courant: 0.5 },
    only: "upwind",
    isCourantFree: true,
    goals: [{ name: "Peak", of: "max", above: 0.84, below: 0.85 }],
    solution: { courant: 0.8 },
  },
};
