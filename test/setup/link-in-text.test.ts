import { Parser } from "commonmark";
import fc from "fast-check";
import { LinkifyIt } from "linkify-it";
import { describe, expect, test } from "vitest";
import { latexLink } from "../../src/setup/link-escaping.ts";
import { readSetupText } from "../../src/setup/file.ts";
import { readLink } from "../../src/setup/link.ts";
import { writeLink } from "../../src/setup/link-writing.ts";

const BASE = "https://example.org/lab/";

const punctuation = fc.string({ unit: fc.constantFrom(..."()()[]{}<>*_~`'\"!?.,;:-+&#%$^|\\/= a1") });
const texts = fc.oneof(
  punctuation,
  fc.string({ unit: "grapheme" }),
  fc.constantFrom("a) Upwind", "((((x))))", `(${"a".repeat(1200)})`, "__init__", "a -- b...", "&copy;"),
);
const setups = fc.record(
  {
    version: fc.constant(1),
    problem: fc.constant("custom"),
    title: texts.map((text) => text.slice(0, 200)),
    note: texts,
    initial: fc.oneof(
      fc.constantFrom("1 + sin(2*pi*x)", "max(0, min(1, abs(sin(x))))", "(x < 0.5)*x*2"),
      fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 100, maxLength: 200 }),
    ),
    schemes: fc.tuple(fc.record({ face: fc.constant("q[0] + (q[1] - q[-1])/4"), label: punctuation })),
  },
  { requiredKeys: ["version", "problem"] },
);

/** Checks a property of the links to many setups. */
const forEveryLink = (check) =>
  fc.assert(
    fc.property(setups, (setup) => check(BASE + writeLink({ setup, view: {} }), setup)),
    { seed: 1, numRuns: 500 },
  );

/** The links that CommonMark finds, and its text outside any markup. */
function parseMarkdown(source) {
  const found = { links: [], text: "" };
  const walker = new Parser().parse(source).walker();
  for (let event = walker.next(); event; event = walker.next()) {
    const { type, destination, literal, parent } = event.node;
    if (type === "link" && event.entering) found.links.push(destination);
    if (type === "text" && parent.type === "paragraph") found.text += literal;
  }
  return found;
}

describe("a new link is left whole", () => {
  test("by CommonMark, as a link, an autolink, a reference and plain text", () =>
    forEveryLink((link) => {
      for (const source of [`See [this](${link}).`, `See <${link}>.`, `See [this].\n\n[this]: ${link}`])
        expect(parseMarkdown(source).links).toEqual([link]);
      expect(parseMarkdown(`${link} or ${link}`).text).toBe(`${link} or ${link}`);
    }));

  test("by linkify-it, in a sentence", () => {
    const linkify = new LinkifyIt();
    forEveryLink((link) => {
      for (const message of [link, `Try ${link}.`, `Try it (${link}), then stop.`, `Is it "${link}"?`])
        expect(linkify.match(message).map(({ url }) => url)).toEqual([link]);
    });
  });

  test("by a reader that takes + for a plus sign, since it has none", () =>
    forEveryLink((link, setup) => {
      expect(link).not.toContain("+");
      expect(readLink(link)).toEqual({ setup, view: {}, notes: [] });
    }));

  test("by LaTeX, which finds none of its special characters unescaped", () =>
    forEveryLink((link, setup) => {
      const [, address] = /^\\href\{(.*)\}\{Open in Advection Lab\}$/.exec(latexLink(link));
      expect(address.replace(/\\[#%&_]/g, "")).not.toMatch(/[#%&_~^${}\\]/);
      expect(address.replaceAll("\\", "")).toBe(link);
      expect(readLink(latexLink(link)).setup).toEqual(setup);
    }));
});

describe("a link opens, with no note, after what others do to it", () => {
  const setup = { version: 1, problem: "step", courant: 0.8, note: "a & b?" };
  const link = `${BASE}#problem=step&courant=0.8&note=a%20%26%20b%3F&v=1`;
  test.each([
    `${link}?utm_source=mail`,
    `${link}?utm_source=mail&utm_medium=email&fbclid=a1`,
    `${link}&utm_campaign=week%203`,
    `${link}/`,
    `<${link}>`,
    `${link}%29.`,
    link.replace("#", "?utm_source=mail#"),
    link.replaceAll("&", "&amp;"),
    link.replaceAll("&", "&amp;amp;"),
    link.replaceAll("&", "&#38;"),
    `${link}?utm_source=mail&utm_medium=email`.replaceAll("&", "&amp;"),
    link.replace("&note", "¬e"),
    `${BASE}#${encodeURIComponent(link.split("#")[1])}`,
  ])("%s", (changed) => {
    expect(readLink(changed)).toEqual({ setup, view: {}, notes: [] });
    expect(readSetupText("file", changed).setup).toEqual(setup);
  });

  test("and any other text after its end is named", () => {
    expect(readLink(`${link}?ref=news`)).toEqual({
      setup,
      view: {},
      notes: [expect.stringContaining('ignored: "ref=news"')],
    });
  });
});

describe("a + in a link is a space", () => {
  test.each([
    ["initial=1+sin(2*pi*x)", { initial: "1 sin(2*pi*x)" }],
    ["initial=1%20+%20x", { initial: "1   x" }],
    ["initial=(x%3E0.5)+(x%3E0.7)", { initial: "(x>0.5) (x>0.7)" }],
    ["velocity.x=1+x", { velocity: ["1 x"] }],
    ["boundary.inflow=1+t", { boundary: { inflow: "1 t" } }],
    ["schemes=typed&schemes.0.psi=(r+abs(r))/(1+abs(r))", { schemes: [{ psi: "(r abs(r))/(1 abs(r))" }] }],
  ])("with a note where it may be a sum: %s", (fields, expected) => {
    const { setup, notes } = readLink(`#problem=sine&${fields}&v=1`);
    expect(setup).toEqual({ version: 1, problem: "sine", ...expected });
    expect(notes).toEqual([expect.stringMatching(/\+ is a space.*write %2B/)]);
  });

  test.each(["title=Two+words", "initial=1+%2B+x", "initial=1+-+x", "initial=max(0,+x)", "initial=1%2Bx"])(
    "with no note where it cannot be: %s",
    (fields) => expect(readLink(`#problem=sine&${fields}&v=1`).notes).toEqual([]),
  );

  test("and an error that follows from it says so", () => {
    expect(() => readLink("#problem=sine&diffusivity=1e+2&v=1")).toThrow(/write %2B/);
  });
});
