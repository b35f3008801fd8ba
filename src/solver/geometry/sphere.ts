import { MATH, atan2 } from "../../formula/math.ts";
import { wrap, type Interval } from "./grid.ts";

/** Longitude and latitude. */
export const SPHERE_DOMAIN: readonly Interval[] = [
  [0, 2 * Math.PI],
  [-Math.PI / 2, Math.PI / 2],
];

/** Cartesian coordinates. The third axis points north, and the first through longitude 0 on the equator. */
export type Vector = [number, number, number];

export function pointAt(longitude: number, latitude: number): Vector {
  const radius = MATH.cos(latitude);
  return [radius * MATH.cos(longitude), radius * MATH.sin(longitude), MATH.sin(latitude)];
}

/** The longitude and the latitude of a direction. It need not be of unit length. */
export const longitudeOf = (x: number, y: number): number => wrap(atan2(y, x), 2 * Math.PI);
export const latitudeOf = (x: number, y: number, z: number): number => atan2(z, Math.sqrt(x * x + y * y));

/** The vector with these eastward and northward parts at a point. */
export function tangentAt(longitude: number, latitude: number, east: number, north: number): Vector {
  const [cos, sin, inward] = [MATH.cos(longitude), MATH.sin(longitude), north * MATH.sin(latitude)];
  return [-east * sin - inward * cos, east * cos - inward * sin, north * MATH.cos(latitude)];
}

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Turns a vector anticlockwise about a unit axis, by Rodrigues's formula. */
export function rotated(v: Vector, axis: Vector, angle: number): Vector {
  const [cos, sin] = [MATH.cos(angle), MATH.sin(angle)];
  const along = dot(axis, v) * (1 - cos);
  return [
    v[0] * cos + (axis[1] * v[2] - axis[2] * v[1]) * sin + axis[0] * along,
    v[1] * cos + (axis[2] * v[0] - axis[0] * v[2]) * sin + axis[1] * along,
    v[2] * cos + (axis[0] * v[1] - axis[1] * v[0]) * sin + axis[2] * along,
  ];
}
