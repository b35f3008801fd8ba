import { roundsTo, type LessonRecord } from "../lesson.ts";

export const lesson: LessonRecord = {
  id: "two-dimensions",
  place: 140,
  title: "Two dimensions and splitting",
  summary: "Corners, cross terms, and how to keep a constant constant.",
  sections: [
    {
      step: 1,
      title: "Split and unsplit",
      setup: {
        problem: "diagonal-step",
        schemes: [
          { id: "upwind", label: "Split" },
          { id: "upwind", splitting: "unsplit", label: "Unsplit" },
        ],
        courant: 0.6,
      },
      view: { metric: "max" },
      question: {
        ask: "In one dimension, upwind is stable up to $c = 1$. Which runs survive?",
        choices: ["Both", "Only the split", "Only the unsplit"],
        answer: 1,
        because:
          "Unsplit, a cell gives away $c_x + c_y = 1.2$ times what it holds. Split, each sweep needs only its own $c ≤ 1$.",
      },
      claims: ({ runs: [split, unsplit] }) => [split.excess === 0 && unsplit.diverged],
    },
    {
      step: 2,
      title: "The cross term",
      setup: {
        problem: "diagonal-hill",
        schemes: [
          { id: "lax-wendroff", label: "Split" },
          { id: "lax-wendroff", splitting: "unsplit", label: "Unsplit" },
        ],
        courant: 0.4,
      },
      view: { metric: "max" },
      question: {
        ask: "What happens to the unsplit hill?",
        choices: ["It stays round", "It is smeared", "It distorts and grows"],
        answer: 2,
        because: "The missing term acts as negative diffusion along the flow. The peak grows from 1 to 1.6.",
      },
      claims: ({ runs: [split, unsplit] }) => [
        roundsTo(unsplit.max, "1.6"),
        split.max < 1,
        unsplit.l1 > 5 * split.l1,
      ],
    },
    {
      step: 3,
      title: "Stirring a constant",
      setup: {
        problem: "swirl",
        schemes: [
          { id: "mc", splitting: "sweeps", label: "Plain" },
          { id: "mc", label: "Consistent" },
        ],
        cells: [50, 50],
        initial: 1,
        courant: 0.8,
        endTime: 0.75,
      },
      view: { show: "error", metric: "linf" },
      question: {
        ask: "Do plain sweeps keep $q = 1$?",
        choices: ["Yes", "No"],
        answer: 1,
        because:
          "The flow along one axis alone is divergent, and errors of 6% appear. The consistent run is exact to round-off.",
      },
      claims: ({ runs: [plain, consistent] }) => [roundsTo(plain.linf, "0.06"), consistent.linf < 1e-13],
    },
    {
      step: 4,
      title: "Zalesak's disk",
      setup: {
        problem: "slotted-disk",
        schemes: ["upwind", "lax-wendroff", "superbee"],
        cells: [64, 64],
        courant: 0.8,
      },
      question: {
        ask: "Which brings the disk back most nearly unchanged?",
        choices: ["Upwind", "Lax-Wendroff", "Superbee"],
        answer: 2,
        because:
          "Upwind smears the disk to under half its height. Lax-Wendroff oscillates down to $-0.4$. Superbee keeps the bounds and the shape.",
      },
      claims: ({ runs: [upwind, lax, superbee] }) => [
        superbee.l1 < Math.min(upwind.l1, lax.l1) / 2 && superbee.excess === 0,
        upwind.max < 0.5,
        roundsTo(lax.min, "-0.4"),
      ],
    },
  ],
  challenge: {
    step: 5,
    setup: { problem: "slotted-disk", schemes: ["minmod"], cells: [64, 64], courant: 0.8 },
    goals: [
      { name: "Overshoot", of: "excess", below: 1e-12 },
      { name: "L1 error", of: "l1", rival: "superbee" },
    ],
    solution: { schemes: ["ultimate-upwind-5"] },
  },
};
