import { roundsTo, type LessonRecord } from "../lesson.ts";

export const lesson: LessonRecord = {
  id: "advection-diffusion",
  place: 150,
  title: "Advection with diffusion",
  summary: "The cell Péclet number, boundary layers and false diffusion.",
  sections: [
    {
      step: 1,
      title: "The cell Péclet number",
      setup: { problem: "custom", schemes: ["upwind", "lax-wendroff"], diffusivity: 0.001 },
      view: { metric: "max" },
      question: {
        ask: "How high is upwind's hill at the end?",
        choices: ["0.84", "0.64", "0.45"],
        answer: 1,
        because:
          "Its numerical diffusivity is $2.5 D$, so it solves the problem for a diffusivity of 0.0035. Lax-Wendroff gives 0.84.",
      },
      claims: ({ runs: [upwind, lax], runsWith }) => [
        roundsTo(upwind.max, "0.64"),
        roundsTo(lax.max, "0.84"),
        roundsTo(1 / Math.sqrt(1.4), "0.845"),
        Math.abs(runsWith({ diffusivity: 0.0035 })[1].max - upwind.max) < 0.002,
      ],
    },
    {
      step: 2,
      title: "The diffusion number",
      setup: {
        problem: "custom",
        schemes: [
          "lax-wendroff",
          { id: "lax-wendroff", cells: [200] },
          { id: "lax-wendroff", cells: [200], diffusion: "implicit" },
        ],
        diffusivity: 0.01,
        courant: 0.4,
        endTime: 0.5,
      },
      question: {
        ask: "What does the finer grid do to the explicit run?",
        choices: ["Halves its error", "Quarters its error", "Makes it blow up"],
        answer: 2,
        because:
          "At a fixed $c$, halving $Δx$ doubles $μ$, to 0.8. The implicit run is stable, and has a quarter of the coarse run's error.",
      },
      claims: ({ runs: [coarse, explicit, implicit] }) => [
        explicit.diverged,
        roundsTo(coarse.l1 / implicit.l1, "4.0"),
        coarse.steps === 125,
      ],
    },
    {
      step: 3,
      title: "A boundary layer",
      setup: { problem: "boundary-layer", schemes: ["upwind", "central"] },
      view: { metric: "max" },
      controls: ["cells"],
      question: {
        ask: "What do central differences give?",
        choices: ["A layer that is too thick", "Oscillations", "No steady solution"],
        answer: 1,
        because: "Their ratio is $-9$. So the jumps alternate in sign, and the last cell overshoots to 1.25.",
      },
      claims: ({ runs: [, central], field, runsWith }) => {
        const ratio = (q: readonly number[]): number => (q[14] - q[13]) / (q[13] - q[12]);
        return [
          roundsTo(ratio(field(0)), "3.500"),
          roundsTo(ratio(field(1)), "-9.000"),
          roundsTo(Math.exp(2.5), "12.2"),
          roundsTo(central.max, "1.25"),
          runsWith({ cells: [20] })[1].excess === 0,
          runsWith({ cells: [19] })[1].excess > 0.01,
        ];
      },
    },
    {
      step: 4,
      title: "False diffusion",
      setup: { problem: "oblique-step", schemes: ["upwind", "van-leer"] },
      question: {
        ask: "Four times as far downstream, how wide is upwind's mixed zone?",
        choices: ["The same", "Twice as wide", "Four times as wide"],
        answer: 1,
        because: "As in a random walk, four times as many averages spread the edge over twice as many cells.",
      },
      claims: ({ runs: [upwind, leer], field, runsWith }) => {
        const mixedIn = (row: number): number =>
          field(0)
            .slice(40 * row, 40 * row + 40)
            .filter((q) => q > 0.1 && q < 0.9).length;
        const [aligned] = runsWith({
          schemes: ["upwind"],
          velocity: [1, 0],
          boundary: { inflow: "if(y > 0.5, 1, 0)", at: "face" },
        });
        return [leer.l1 < upwind.l1 / 3, roundsTo(mixedIn(20) / mixedIn(5), "2"), aligned.l1 < 1e-14];
      },
    },
  ],
  challenge: {
    step: 5,
    setup: { problem: "boundary-layer", schemes: [{ face: "q[0] + 0.5 (q[1] - q[0])" }], cells: [8] },
    only: "face",
    goals: [
      { name: "Overshoot", of: "excess", below: 1e-12 },
      { name: "L1 error", of: "l1", rival: "upwind", below: 0.5 },
    ],
    solution: { schemes: [{ face: "q[0] + 0.2 (q[1] - q[0])" }] },
  },
};
