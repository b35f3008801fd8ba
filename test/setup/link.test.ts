import fc from "fast-check";
import { deflateSync } from "fflate";
import { describe, expect, test } from "vitest";
import { fromLink, toLink } from "../../src/index.ts";
import { readLink } from "../../src/setup/link.ts";
import { writeLink } from "../../src/setup/link-writing.ts";
import { noise } from "../running.ts";

const ordinary = {
  version: 1,
  problem: "step",
  schemes: ["upwind", { id: "mc", courant: 0.9 }, { psi: "max(0, r)" }],
  cells: [200],
};
const large = { version: 1, problem: "custom", initial: Array(400).fill(0.25) };

test("an ordinary link can be read by eye", () => {
  expect(toLink(ordinary, "https://example.org/lab/#old")).toBe(
    "https://example.org/lab/#problem=step&schemes=upwind,mc,typed&schemes.1.courant=0.9&schemes.2.psi=max(0,%20r)&cells=200&v=1",
  );
});

test("a long setup is compressed", () => {
  expect(toLink(large)).toMatch(/^#z=[\w%-]{20,100}&v=1$/);
  expect(fromLink(toLink(large))).toEqual(large);
});

test("any setup and view come back unchanged, through a browser's address too", () => {
  const quantity = fc.constantFrom(1, -2.5e21, "1", "x + 1", "2 × π", "a = x # 100% &=\nif(a < 1, a^2, 0)");
  const label = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom("1", "null", '"a"', " a ", "\ud800", "&v=1"),
  );
  const scheme = fc.oneof(
    fc.constantFrom("mc", "upwind-5"),
    fc.record(
      { id: fc.constant("mc"), label, cells: fc.constant([7]), integrator: fc.constant("rk4") },
      { requiredKeys: ["id", "label"] },
    ),
    fc.record({ psi: fc.constantFrom(1, "1", "r/2") }),
  );
  const setups = fc.record(
    {
      version: fc.constant(1),
      problem: fc.constant("custom"),
      schemes: fc.array(scheme, { minLength: 1 }),
      domain: fc.constant([[-1, 1e-3]]),
      initial: quantity,
      velocity: fc.tuple(quantity),
      boundary: fc.oneof(fc.constant("wall"), fc.record({ inflow: quantity })),
      courant: fc.double({ min: 1e-300, max: 1e300, noNaN: true }),
    },
    { requiredKeys: ["version", "problem"] },
  );
  const views = fc.constantFrom(
    {},
    { t: 0.21, layout: "panels", draw: "cells", metric: "waviness", colours: [3] },
    { zoom: { x: [-0.25, 1e21], "history-metric": [1e-9, 2e-9] } },
  );
  fc.assert(
    fc.property(setups, views, (setup, view) => {
      expect(readLink(new URL(writeLink({ setup, view }), "https://example.org").href)).toEqual({
        setup,
        view,
        notes: [],
      });
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([ordinary, large])(
  "a link that lost any of its end says so, and is never another experiment",
  (setup) => {
    const link = toLink(setup, "https://example.org/");
    for (let length = "https://example.org/".length; length < link.length; length++) {
      expect(() => fromLink(link.slice(0, length))).toThrow(/cut short/);
    }
  },
);

test("a link survives the punctuation and line breaks of a message", () => {
  const link = toLink(ordinary);
  expect(fromLink(`${link.slice(0, 30)}\r\n ${link.slice(30)}).`)).toEqual(ordinary);
});

describe("a bad link is explained", () => {
  const packed = (text) => `#z=${Buffer.from(deflateSync(Buffer.from(text))).toString("base64url")}&v=1`;
  test.each([
    ["from a later version", "#problem=step&v=2", /newer/],
    ["with a misspelt field", "#problem=step&corant=1&v=1", /Did you mean "courant"/],
    ["with a field twice", "#problem=step&problem=sine&v=1", /twice/],
    ["with a stray option", "#problem=step&schemes=mc&schemes.4.label=a&v=1", /belongs to no scheme/],
    ["that aims at the prototype", "#problem=step&__proto__.a=1&v=1", /no field "__proto__"/],
    ["with a bad moment", "#problem=step&t=soon&v=1", /link\.t: "soon"/],
    [
      "with a zoom that runs backward",
      "#problem=step&zoom.x=1,0&v=1",
      /link\.zoom: .* a low and then a higher/,
    ],
    ["with a zoom of no axis", "#problem=step&zoom.w=0,1&v=1", /link\.zoom: .* the name of an axis/],
    ["with a field after the version", "#problem=step&v=1&courant=0.9", /"courant" comes after "v=1"/],
    ["with a damaged middle", "#z=abc$&v=1", /damaged/],
    ["over 100 kB", `#problem=${"a".repeat(100_001)}&v=1`, /limit of 100 kB/],
    ["that expands past 8 MB", packed(" ".repeat(9e6)), /limit of 8 MB/],
    [
      "of deep JSON",
      packed(`{"problem":"step","initial":${"[".repeat(1e5)}${"]".repeat(1e5)}}`),
      /limit of 64 deep/,
    ],
  ])("%s", (_, link, message) => expect(() => fromLink(link)).toThrow(message));

  test("and a setup too large for one is sent to a file", () => {
    expect(() => toLink({ problem: "custom", initial: noise(40_000) })).toThrow(/limit of 100 kB.*file/);
  });

  test("however it is mangled", () => {
    const link = toLink(ordinary);
    const places = fc.nat(link.length - 5);
    fc.assert(
      fc.property(
        places,
        fc.nat(4),
        fc.string({ unit: fc.constantFrom(...'&=.,%[]{}"0xz') }),
        (at, lost, added) => {
          try {
            return fromLink(link.slice(0, at) + added + link.slice(at + lost)).version === 1;
          } catch (error) {
            return error.name === "InputError";
          }
        },
      ),
      { seed: 1, numRuns: 2000 },
    );
  });
});

test("a large field makes a link if it compresses, and is refused if its values all differ", () => {
  const setupOf = (valueAt) => ({ problem: "custom", initial: Array.from({ length: 150_000 }, valueAt) });
  const setup = setupOf((_, k) => Number(k < 1000));
  expect(readLink(writeLink({ setup, view: {} })).setup.initial).toEqual(setup.initial);
  expect(() => writeLink({ setup: setupOf((_, k) => k), view: {} })).toThrow(/limit of 100 kB/);
});
