import { deflateSync, strFromU8, strToU8 } from "fflate";
import { LIMITS } from "./limits.ts";
import { tooLarge } from "./link-unpacking.ts";

/** JSON, deflated, in the base 64 alphabet of URLs. */
export function pack(value: unknown): string {
  const bytes = strToU8(JSON.stringify(value));
  if (bytes.length > LIMITS.expandedBytes) throw tooLarge();
  const base64 = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}
