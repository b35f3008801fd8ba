import { memo, type ReactElement } from "react";
import { Term } from "../controls/Hint.tsx";
import { highlightOnHover } from "../state/setup.ts";
import { useTheme } from "../state/theme.ts";
import { coloursAt, gradientOf } from "./colour-map.ts";
import { valuesAlong } from "./colour-bars.ts";
import type { ColourBar, LegendItem } from "./legend-items.ts";
import "./legend.css";
import { LegendSymbol } from "./Swatch.tsx";

const GRADIENT_STOPS = 31;

function Bar({ bar }: { readonly bar: ColourBar }): ReactElement {
  const colours = coloursAt(gradientOf(bar.scale, useTheme()), valuesAlong(bar, GRADIENT_STOPS));
  return (
    <>
      {" "}
      {bar.labels[0]} <i style={{ background: `linear-gradient(to right, ${colours.join()})` }} />{" "}
      {bar.labels[1]}
    </>
  );
}

function Item({ item }: { readonly item: LegendItem }): ReactElement {
  const { name, detail, meaning, scheme, symbol, bar } = item;
  const className = bar ? `colour-bar${bar.isShort ? " short" : ""}` : symbol ? undefined : "legend-remark";
  return (
    <li className={className} {...(scheme !== undefined && highlightOnHover(scheme))}>
      {symbol && <LegendSymbol shapes={symbol} />}
      {meaning ? <Term name={name}>{meaning}</Term> : <span>{name}</span>}
      {detail && <small>{detail}</small>}
      {bar && <Bar bar={bar} />}
    </li>
  );
}

interface Props {
  readonly items: readonly LegendItem[];
  readonly label?: string;
}

/** A run makes its legend's items anew for every frame, so they are compared by value. */
export const Legend = memo(
  function Legend({ items, label = "Legend" }: Props): ReactElement {
    return (
      <ul className="legend" aria-label={label}>
        {items.map((item, k) => (
          <Item key={k} item={item} />
        ))}
      </ul>
    );
  },
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);
