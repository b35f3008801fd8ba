import type { ReactElement } from "react";
import { reloading } from "../state/address-loading.ts";

/** Offers to reload the page, and says whether the setup will survive that. */
export function ReloadButton(): ReactElement {
  function reload(): void {
    // Writes to the address bar are throttled, so it may be out of date.
    const link = reloading.link();
    if (link?.includes("#")) history.replaceState(history.state, "", link);
    location.reload();
  }
  return (
    <>
      {reloading.link() === undefined
        ? "This setup is too large for a link, so save it from Share before you reload."
        : "Your setup is kept in the address."}{" "}
      <button className="link" onClick={reload}>
        Reload
      </button>
    </>
  );
}
