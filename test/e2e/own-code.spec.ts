import { expect, test } from "./lab.ts";

const LINK = "#problem=sine&schemes=upwind,mc&cells=40&courant=0.4&endTime=0.5&v=1";

/** A student's Lax-Wendroff, which stops one step early. */
function ownValues() {
  let q = Array.from({ length: 40 }, (_, i) => Math.sin((2 * Math.PI * (i + 0.5)) / 40));
  for (let n = 0; n < 49; n++)
    q = q.map(
      (here, i, all) =>
        here -
        0.2 * (all[(i + 1) % 40] - all.at(i - 1)) +
        0.08 * (all[(i + 1) % 40] - 2 * here + all.at(i - 1)),
    );
  return q.map((value) => value.toExponential(5)).join("\n");
}

test("a dropped result is named, with its slip, and is shown in the lab while its setup is", async ({
  page,
  lab,
}) => {
  await lab.finish(LINK);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "mine.txt"));
    return transfer;
  }, ownValues());
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await lab.button("Check it as my result").click();
  await expect(page.getByRole("note", { name: "Finding" })).toContainText(
    "This is Lax-Wendroff, to the six digits given, after 49 steps and not 50.",
  );
  const table = page.getByRole("table", { name: "Errors at the end time" });
  await expect(table.getByRole("rowheader")).toHaveText(["Your result", "Upwind", "MC"]);
  const l1 = await table.getByRole("cell").first().innerText();

  await lab.button("Show in the lab").click();
  const row = lab.table.getByRole("row", { name: "Your result" });
  const legendEntry = page.locator(".viewport .legend").getByText("Your result");
  await expect(row.getByRole("cell").first()).toHaveText(l1);
  await expect(legendEntry).toBeVisible();

  await lab.slider("Time").press("Home");
  await expect(legendEntry).toBeHidden();
  await lab.button("Go to the end").click();
  await expect(legendEntry).toBeVisible();

  await lab.chooseProblem("Step");
  await expect(row).toContainText("It is for another setup.");
  await expect(legendEntry).toBeHidden();
  await lab.button("Return to that").click();
  await expect(row.getByRole("cell").first()).toHaveText(l1);

  await lab.button("Remove your result").click();
  await expect(row).toBeHidden();
  await expect(legendEntry).toBeHidden();
});

test("a scheme's card gives its Python code", async ({ page, lab }) => {
  await lab.finish(LINK);
  await lab.button("MC: details and settings").click();
  await lab.button("Python code").click();
  await expect(page.getByRole("group", { name: "The program" })).toContainText("def mc_psi(r, c):");
  // The card must not cover the dialog.
  await lab.button("Copy").click();
  await expect(page.getByText("Copied", { exact: true })).toBeVisible();
});
