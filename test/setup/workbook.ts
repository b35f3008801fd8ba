import { strToU8, zipSync } from "fflate";

function cellOf(value, address) {
  if (value === null) return "";
  if (value.xml) return `<c r="${address}"${value.xml}</c>`;
  return typeof value === "number"
    ? `<c r="${address}"><v>${value}</v></c>`
    : `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

export const sheetOf = (rows) =>
  `<worksheet><sheetData>${rows
    .map(
      (row, j) =>
        `<row r="${j + 1}">${row.map((value, i) => cellOf(value, String.fromCharCode(65 + i) + (j + 1))).join("")}</row>`,
    )
    .join("")}</sheetData></worksheet>`;

/** A minimal xlsx file, from the rows or the XML of each sheet, by its name. */
export function workbookOf(sheets, settings = "") {
  const names = Object.keys(sheets);
  const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${relations}"><sheets>${names.map((name, k) => `<sheet name="${name}" sheetId="${k + 1}" r:id="r${k}"/>`).join("")}</sheets>${settings}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, k) => `<Relationship Id="r${k}" Type="${relations}/worksheet" Target="worksheets/sheet${k}.xml"/>`).join("")}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, k) => [
        `xl/worksheets/sheet${k}.xml`,
        Array.isArray(sheets[name]) ? sheetOf(sheets[name]) : sheets[name],
      ]),
    ),
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { mtime: "2020-01-01" });
}
