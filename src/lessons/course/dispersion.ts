import { roundsTo, type LessonRecord } from "../lesson.ts";

export const lesson: LessonRecord = {
  id: "dispersion",
  place: 50,
  title: "Dispersion",
  summary: "Waves at the wrong speed, and the oscillations that they make.",
  sections: [
    {
      step: 1,
      title: "A third derivative",
      setup: { problem: "step", schemes: ["lax-wendroff"] },
      view: { metric: "max" },
      question: {
        ask: "Where will oscillations appear?",
        choices: ["Behind the jump", "Ahead of it", "On both sides"],
        answer: 0,
        because:
          "Since $β < 0$, the short waves fall behind the front that they were part of. They overshoot it by 21%.",
      },
      claims: ({ runs: [lax], terms }) => [
        lax.min >= 0 && roundsTo(lax.max, "1.21"),
        roundsTo(terms(0)[0].coefficient, "-0.125"),
      ],
    },
    {
      step: 2,
      title: "The speed of each wave",
      setup: { problem: "step", schemes: ["lax-wendroff", "beam-warming"] },
      view: { view: "analyse", chart: "waves" },
      onlyChart: "Relative phase speed",
      controls: ["courant"],
      question: {
        ask: "Where will Beam-Warming's oscillations be?",
        choices: ["Behind the jump", "Ahead of it"],
        answer: 1,
        because:
          "At $c = 0.5$ its short waves run too fast, so they get ahead. They undershoot there by over 20%.",
      },
      claims: ({ runs: [, beam], wave }) => [
        beam.min < -0.2 && beam.max < 1 + 1e-12,
        wave(1, 4).phaseSpeed! > 1,
        wave(0, 4).phaseSpeed! < 1,
      ],
    },
    {
      step: 3,
      title: "Blending two schemes",
      setup: { problem: "sine-squared", schemes: ["lax-wendroff", "beam-warming", "fromm"] },
      question: {
        ask: "How does Fromm's $L_1$ error compare with theirs?",
        choices: ["The same", "Half", "Under a fifth"],
        answer: 2,
        because:
          "At $c = 0.5$ the two errors in speed are equal and opposite. Fromm's waves all move at the exact speed.",
      },
      claims: ({ runs: [lax, beam, fromm], wave }) => [
        fromm.l1 < Math.min(lax.l1, beam.l1) / 5,
        [3, 4, 8].every((cells) => roundsTo(wave(2, cells).phaseSpeed, "1.000000")),
      ],
    },
    {
      step: 4,
      title: "Wave packets",
      setup: {
        problem: "wave-packet",
        schemes: ["leapfrog"],
        initial: "exp(-100(x-0.5)^2) sin(100 pi x)",
        courant: 0.2,
        endTime: 0.25,
      },
      question: {
        ask: "Which way does the packet go?",
        choices: ["Right, slowly", "Nowhere", "Left"],
        answer: 2,
        because:
          "For this wave, leapfrog's group velocity is $-u$. Noise on the scale of the grid travels upstream, at full speed.",
      },
      claims: ({ runs: [leapfrog], wave }) => [
        Math.abs(leapfrog.peakAt - 0.25) < 0.02,
        roundsTo(wave(0, 4).amplitude, "1.000000"),
      ],
    },
  ],
  challenge: {
    step: 5,
    setup: { problem: "sine-squared", schemes: [{ psi: "0.5 + 0.5r" }, "fromm"], courant: 0.2 },
    only: "psi",
    goals: [{ name: "L1 error", of: "l1", rival: "fromm", below: 0.7 }],
    solution: { schemes: [{ psi: "0.6 + 0.4r" }] },
  },
};
