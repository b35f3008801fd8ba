import { roundsTo, type LessonRecord } from "../lesson.ts";

const BELL = { problem: "sphere-bell", cells: [64, 32], courant: 0.8, endTime: 6 };

export const lesson: LessonRecord = {
  id: "uneven-grids",
  place: 170,
  title: "Uneven grids and the sphere",
  summary: "Small cells, sudden changes of width, and the poles.",
  sections: [
    {
      step: 1,
      title: "Cells of different widths",
      setup: { problem: "custom", schemes: ["lax-wendroff"], stretch: ["s + 0.75 sin(2 pi s)/(2 pi)"] },
      question: {
        ask: "What is the error on the uneven cells?",
        choices: ["Smaller", "About the same", "Larger"],
        answer: 2,
        because: "It is 0.024, and the run takes four times as many steps.",
      },
      claims: ({ runs: [uneven], runsWith }) => {
        const [even] = runsWith({ stretch: undefined });
        return [
          roundsTo(uneven.l1, "0.024"),
          roundsTo(even.l1, "0.009"),
          even.steps === 200,
          roundsTo(uneven.steps / even.steps, "4.0"),
        ];
      },
    },
    {
      step: 2,
      title: "Cells where they are needed",
      setup: { problem: "clustered-layer", schemes: ["central"] },
      question: {
        ask: "How does the $L_1$ error compare with that on equal cells?",
        choices: ["Larger", "About the same", "Far smaller"],
        answer: 2,
        because:
          "It is over 40 times smaller. The narrow cells resolve the layer, so almost none of its drop reaches the wide ones, and they do not oscillate visibly.",
      },
      claims: ({ runs: [clustered], runsWith }) => {
        const [even] = runsWith({ problem: "boundary-layer" });
        const peclet = (cell: number): number =>
          (40 * (Math.tanh((2.5 * (cell + 1)) / 16) - Math.tanh((2.5 * cell) / 16))) / Math.tanh(2.5);
        return [
          even.l1 > 40 * clustered.l1,
          clustered.excess < 1e-3,
          roundsTo(even.max, "1.25"),
          peclet(0) > 6,
          roundsTo(peclet(15), "0.2"),
        ];
      },
    },
    {
      step: 3,
      title: "A sudden change of width",
      setup: { problem: "resolution-change", schemes: ["central", "quickest"] },
      question: {
        ask: "Under central differences, what is left on the fine side?",
        choices: ["Nothing", "A smooth reflected packet", "A sawtooth packet"],
        answer: 2,
        because:
          "A packet of waves about 2 cells long runs back upstream. QUICKEST leaves none, though it damps the packet on the coarse side.",
      },
      claims: ({ runs: [, quickest], field }) => {
        const [central, damped] = [0, 1].map((scheme) => field(scheme).slice(0, 140));
        const top = central.indexOf(Math.max(...central));
        return [
          central[top] > 0.3,
          central[top - 1] < -0.3 && central[top + 1] < -0.3,
          damped.every((q) => Math.abs(q) < 1e-3),
          quickest.max < 0.6,
        ];
      },
    },
    {
      step: 4,
      title: "The sphere",
      setup: {
        ...BELL,
        schemes: [
          { id: "mc", label: "Long steps" },
          { id: "mc", splitting: "sweeps", label: "Short steps" },
        ],
      },
      view: { metric: "max" },
      question: {
        ask: "Which run keeps more of the bell's height?",
        choices: ["Long steps", "Short steps", "They tie"],
        answer: 0,
        because:
          "It keeps 0.52 in 80 steps, against 0.43 in 815. With short steps, most cells have a tiny Courant number, at which the scheme is more diffusive.",
      },
      claims: ({ runs: [long, short] }) => [
        roundsTo(long.max, "0.52") && roundsTo(short.max, "0.43"),
        long.steps === 80 && short.steps === 815,
        long.leak < 1e-14,
        roundsTo(1 / Math.sin(Math.PI / 64), "20"),
      ],
    },
  ],
  challenge: {
    step: 5,
    setup: { ...BELL, schemes: ["semi-lagrangian"] },
    goals: [
      { name: "Mass drift", of: "leak", below: 1e-12 },
      { name: "Overshoot", of: "excess", below: 1e-12 },
      { name: "L1 error", of: "l1", rival: "mc", below: 0.7 },
    ],
    solution: { schemes: ["ultimate-upwind-5"] },
  },
};
