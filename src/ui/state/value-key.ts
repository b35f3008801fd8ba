/** A longer list holds the values of cells, which take too long to write out at every render. */
const LONGEST_WRITTEN = 10_000;

const serials = new WeakMap<object, number>();
let lastSerial = 0;

/** A text by which plain data can be compared. It is their JSON, except that a long list is compared by its identity. */
export const keyOf = (data: unknown): string =>
  JSON.stringify(data, (_, value: unknown) => {
    if (!(Array.isArray(value) || value instanceof Float64Array) || value.length <= LONGEST_WRITTEN)
      return value;
    if (!serials.has(value)) serials.set(value, ++lastSerial);
    return { serial: serials.get(value) };
  });
