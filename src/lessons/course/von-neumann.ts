import { roundsTo, type LessonRecord } from "../lesson.ts";

export const lesson: LessonRecord = {
  id: "von-neumann",
  place: 30,
  title: "Von Neumann analysis",
  summary: "Test a scheme's stability, one wave at a time.",
  sections: [
    {
      step: 1,
      title: "One wave at a time",
      setup: {
        problem: "custom",
        schemes: ["upwind"],
        cells: [32],
        initial: "cos(8 pi (x - 1/64))",
        steps: 8,
      },
      view: { metric: "max" },
      question: {
        ask: "What is its amplitude after 8 steps?",
        choices: ["0.92", "0.53", "0.28"],
        answer: 1,
        because:
          "At $c = 0.5$, $|G| = \\cos(θ/2) = 0.924$, and $0.924^8 = 0.53$. The wave keeps its shape, and only shrinks.",
      },
      claims: ({ runs: [upwind], wave }) => [
        roundsTo(upwind.max, "0.53"),
        roundsTo(wave(0, 8).amplitude, "0.924"),
      ],
    },
    {
      step: 2,
      title: "The unit circle",
      setup: { problem: "sine", schemes: ["upwind"], courant: 1.2 },
      view: { view: "analyse", chart: "complex-plane" },
      onlyChart: "Upwind",
      controls: ["courant"],
      question: {
        ask: "At $c = 1.2$, which waves grow?",
        choices: ["Only the sawtooth", "Only those under 4 cells long", "All but the constant"],
        answer: 2,
        because:
          "The circle has radius 1.2, and touches the unit circle only at $G = 1$. The sawtooth grows fastest, with $G = -1.4$.",
      },
      claims: ({ wave }) => [
        [3, 4, 8, 32].every((cells) => wave(0, cells).amplitude > 1),
        roundsTo(wave(0, 2).factors[0][0], "-1.400"),
      ],
    },
    {
      step: 3,
      title: "The fastest-growing wave",
      setup: {
        problem: "custom",
        schemes: ["ftcs"],
        cells: [40],
        initial: "sin(2 pi x) + 0.001 sin(20 pi (x + 1/80))",
        steps: 80,
      },
      view: { metric: "max" },
      question: {
        ask: "What is the short wave's amplitude at the end?",
        choices: ["About 0.01", "About 0.1", "Over 5"],
        answer: 2,
        because:
          "Its $|G|^2$ is 1.25, so it grows to $0.001 × 1.25^{40} = 7.5$. The long wave grows too, but only to 1.3.",
      },
      claims: ({ runs: [ftcs], wave, runsWith }) => [
        roundsTo(0.001 * wave(0, 4).amplitude ** 80, "7.5"),
        ftcs.max > 5,
        roundsTo(runsWith({ initial: "sin(2 pi x)" })[0].max, "1.3"),
        roundsTo(1.25 ** 40 / 1000, "7.5"),
      ],
    },
    {
      step: 4,
      title: "Adding damping",
      setup: {
        problem: "custom",
        schemes: ["upwind", "lax-friedrichs"],
        cells: [40],
        initial: "sin(2 pi x) + 0.2 sin(40 pi x)",
        steps: 20,
      },
      view: { metric: "max" },
      question: {
        ask: "Which scheme removes the sawtooth?",
        choices: ["Upwind", "Lax-Friedrichs", "Both"],
        answer: 0,
        because:
          "At $θ = π$, upwind has $G = 0$. Lax-Friedrichs has $G = -1$, so the sawtooth only changes sign, although longer waves are strongly damped.",
      },
      claims: ({ wave }) => [
        wave(0, 2).amplitude < 1e-12,
        roundsTo(wave(1, 2).factors[0][0], "-1.000000"),
        wave(1, 8).amplitude < wave(0, 8).amplitude,
      ],
    },
  ],
  challenge: {
    step: 5,
    setup: {
      problem: "custom",
      schemes: [{ face: "(q[0] + q[1])/2 - 0.1 (q[1] - q[0])" }],
      cells: [20],
      initial: "sin(20 pi x)",
      courant: 0.4,
      steps: 1,
    },
    only: "face",
    goals: [{ name: "Amplitude", of: "max", below: 0.005 }],
    solution: { schemes: [{ face: "(q[0] + q[1])/2 - 0.625 (q[1] - q[0])" }] },
  },
};
