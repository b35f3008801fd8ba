import type { ReactElement } from "react";
import { cellText, type Table } from "../../charts/table.ts";
import type { Section } from "../../lessons/article.ts";
import { unlessRefused } from "../../setup/error.ts";
import { writeLink } from "../../setup/link-writing.ts";
import { NumberTable } from "../controls/NumberTable.tsx";
import { Tex } from "../controls/Tex.tsx";
import { isScannable, QrCode } from "../present/QrCode.tsx";
import type { PrintedFigure } from "./printed-figures.ts";

/** A link that holds a whole lesson may be too long for a code, when its section's setup alone is not. */
function SectionCode({ section: { setup, view } }: { readonly section: Section }): ReactElement {
  const alone = {
    setup: { ...setup, note: undefined },
    view: { ...view, chain: undefined, step: undefined },
  };
  const links = [{ setup, view }, ...(view.chain ? [alone] : [])].map((page) =>
    unlessRefused(() => location.href.split("#")[0] + writeLink(page)),
  );
  const index = links.findIndex(isScannable);
  if (index < 0) return <p className="handout-code">This setup is too large for a QR code.</p>;
  return (
    <a className="handout-code" href={links[index]} target="_blank" rel="noreferrer">
      <QrCode link={links[index]!} />
      {index ? "Scan to open this setup" : "Scan to open this section"}
    </a>
  );
}

/** A table of formulas has each scheme's name, its formula as plain text, and the same in TeX. */
function PrintedFormulas({ table }: { readonly table: Table }): ReactElement[] {
  return table.rows.map(([name, plain, tex], row) => (
    <div key={row} className="handout-equation">
      <b>{name}</b>
      <Tex label={String(name)} plain={String(plain)} tex={String(tex)} />
    </div>
  ));
}

function PrintedTable({ table }: { readonly table: Table }): ReactElement {
  if (table.columns.includes("TeX")) return <PrintedFormulas table={table} />;
  return (
    <NumberTable name={table.name} heading={<b>{table.name}</b>} columns={table.columns}>
      {table.rows.map((_, row) => (
        <tr key={row}>
          {table.columns.map((column, k) => {
            const Cell = k ? "td" : "th";
            return <Cell key={column}>{cellText(table, row, k, false)}</Cell>;
          })}
        </tr>
      ))}
    </NumberTable>
  );
}

interface Props {
  readonly section: Section;
  /** Missing until it has been drawn. */
  readonly figure?: PrintedFigure;
}

/** A section's figure, beside the QR code that opens it. */
export function SectionFigure({ section, figure }: Props): ReactElement {
  const { images = [], tables = [], stencil, remark } = figure ?? {};
  return (
    <figure>
      <div>
        {images.map(({ url, description }) => (
          <img key={url} src={url} alt={description} />
        ))}
        {stencil && <div ref={(place) => place?.replaceChildren(stencil)} />}
        {tables.map((table) => (
          <PrintedTable key={table.name} table={table} />
        ))}
        {remark && <p>{remark}</p>}
      </div>
      <SectionCode section={section} />
    </figure>
  );
}
