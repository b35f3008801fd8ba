import { roundsTo, type LessonRecord } from "../lesson.ts";

export const lesson: LessonRecord = {
  id: "tvd",
  place: 90,
  title: "TVD and Sweby's diagram",
  summary: "A map of the limiters that make no spurious oscillations.",
  sections: [
    {
      step: 1,
      title: "Total variation",
      setup: { problem: "step", schemes: ["lax-wendroff", "minmod"] },
      view: { metric: "totalVariation" },
      question: {
        ask: "Minmod smears the jump. What does the total variation do?",
        choices: ["It falls", "It stays at 1", "It grows"],
        answer: 1,
        because:
          "A gentle fall from 1 to 0 still adds up to 1. Lax-Wendroff's oscillations raise its total variation to 1.72.",
      },
      claims: ({ runs: [lax, minmod], verdict }) => [
        roundsTo(minmod.totalVariation, "1.000000"),
        roundsTo(lax.totalVariation, "1.72"),
        verdict(1).tvd,
      ],
    },
    {
      step: 6,
      title: "Harten's conditions",
      setup: {
        problem: "sine-squared",
        schemes: [
          { id: "upwind", courant: 0.9 },
          { id: "upwind", courant: 1.1 },
        ],
      },
      view: { metric: "totalVariation" },
      claims: ({ runs: [safe, unsafe], verdict }) => [
        safe.totalVariation < 2,
        unsafe.totalVariation > 2,
        verdict(0).tvd,
        !verdict(1).tvd,
      ],
    },
    {
      step: 2,
      title: "Sweby's diagram",
      setup: { problem: "step", schemes: ["lax-wendroff"] },
      view: { workbench: 0, metric: "max" },
      question: {
        ask: "Where on the profile will faces have $r < 1/2$?",
        choices: ["Behind the front", "In its middle", "Ahead of it"],
        answer: 0,
        because:
          "A small $r$ means a flat stretch upwind of a steep one, and that is where the overshoot grows. Bring $ψ$ inside the region for those $r$ alone, and the oscillations disappear.",
      },
      claims: ({ runs: [lax], field, runsWith }) => [
        lax.excess > 0.2,
        field(0).every((q, j, all) => {
          const jump = all[j + 1] - q;
          return !(Math.abs(jump) > 1e-9 && (q - all[j - 1]) / jump < 0.5) || q > 0.75;
        }),
        runsWith({ schemes: [{ psi: "clamp(2r, 0, 1)" }] })[0].excess === 0,
      ],
    },
    {
      step: 3,
      title: "The second-order region",
      setup: { problem: "step", schemes: ["superbee", "minmod"] },
      view: { workbench: 0 },
      question: {
        ask: "Which keeps the step profile sharper?",
        choices: ["Minmod", "Superbee"],
        answer: 1,
        because:
          "A higher $ψ$ undoes more of upwind's diffusion. Superbee has under half the error, and both keep the bounds.",
      },
      claims: ({ runs: [superbee, minmod] }) => [
        superbee.l1 < minmod.l1 / 2,
        superbee.excess === 0 && minmod.excess === 0,
      ],
    },
    {
      step: 4,
      title: "Outside the region",
      setup: {
        problem: "step",
        schemes: [
          { psi: "clamp(3r,0,2)", courant: 0.5 },
          { psi: "clamp(3r,0,2)", courant: 0.9 },
        ],
      },
      view: { workbench: 0, metric: "max" },
      question: {
        ask: "Which runs overshoot?",
        choices: ["Neither", "Only $c = 0.9$", "Both"],
        answer: 1,
        because:
          "A slope of 3 is allowed while $2/c ≥ 3$, which is up to $c = 2/3$. At 0.9 the overshoot is 9%.",
      },
      claims: ({ runs: [safe, bold], verdict }) => [
        safe.excess === 0 && roundsTo(bold.excess, "0.09"),
        verdict(0).tvd,
        !verdict(1).tvd,
      ],
    },
  ],
  challenge: {
    step: 5,
    setup: { problem: "step", schemes: [{ psi: "clamp(r, 0, 1)" }, "superbee"] },
    view: { workbench: 0 },
    only: "psi",
    goals: [
      { name: "TVD", of: "tvd", above: 0 },
      { name: "L1 error", of: "l1", rival: "superbee" },
    ],
    solution: { schemes: [{ psi: "clamp(3r, 0, 2)" }] },
  },
};
