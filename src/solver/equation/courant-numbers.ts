import { equation, type Stencil } from "../../formula/bind.ts";
import { apply, constantValue, dependsOn, type Node } from "../../formula/graph.ts";
import { read, type Field } from "../../formula/kernel.ts";
import { hasSide, isPeriodic } from "../boundary-conditions.ts";
import { centres, COORDINATES, hasEqualCells, spacing } from "../geometry/grid.ts";
import { haloFiller } from "../geometry/halo.ts";
import { latticeKernel } from "../geometry/lattice-kernel.ts";
import type { Mesh } from "../geometry/mesh.ts";
import type { Model } from "../model.ts";
import { divergenceCorrector } from "./divergence-correction.ts";
import { faceSampler } from "./face-velocities.ts";
import { facePoints, isSteady, stopAtWalls, uniformVelocity } from "./velocity.ts";

/**
 * The signed Courant numbers of the faces across one axis. On unequal cells each is the volume that crosses the face in
 * a step, and the face's own Courant number is that over its donor's volume.
 */
interface FaceFlow {
  /** Index 0 is a cell's low face, and 1 its high face. */
  readonly courant: Stencil;
  /** The sign that every face shares, if they do and it is not 0. Kernels then need not choose a donor. */
  readonly sign?: 1 | -1;
  /** Whether a cell's two faces can differ. */
  readonly stretches: boolean;
  readonly at: (place: number) => number;
  /** The Courant numbers of the velocity at the cell centres, if it is a formula that varies. */
  readonly atCentres?: () => Stencil;
}

export interface Flow {
  readonly axes: readonly FaceFlow[];
  /** The time of the last update, at which fluxes are taken. NaN before the first. */
  readonly time: number;
  /** In two dimensions: the Courant number along the other axis, at the centre of each face across `axis`. */
  across(axis: number): Node;
  /** Sets the Courant numbers for the velocity at a time, and a step of this fraction of a full one. */
  update(time: number, fraction: number): void;
}

/** A face that passes `rate` cells in unit time has this Courant number. As a ratio, "1" is exactly 1. */
export interface CourantScale {
  readonly rate: number;
  readonly courant: number;
}

function uniformFlow(mesh: Mesh, speeds: readonly number[], { rate, courant }: CourantScale): Flow {
  const full = speeds.map((speed, axis) => (speed / spacing(mesh.grid, axis) / rate) * courant);
  const parameters = full.map((value) => mesh.backend.parameter(value));
  let current = 1;
  const flow: { time: number } & Flow = {
    time: NaN,
    axes: parameters.map((parameter, axis) => ({
      courant: (): Node => parameter.node,
      sign: full[axis] > 0 ? 1 : full[axis] < 0 ? -1 : undefined,
      stretches: false,
      at: () => full[axis] * current,
    })),
    across: (axis) => parameters[1 - axis].node,
    update(time, fraction) {
      flow.time = time;
      if (fraction !== current)
        parameters.forEach((parameter, axis) => (parameter.value = full[axis] * fraction));
      current = fraction;
    },
  };
  return flow;
}

/** A field of Courant numbers that only some schemes ask for. */
interface Sampled {
  readonly field: Field;
  readonly update: (time: number) => void;
}

function variableFlow(
  mesh: Mesh,
  model: Model,
  { rate, courant }: CourantScale,
  isCorrected?: boolean,
): Flow {
  const { grid, velocity, boundary } = model;
  const steady = isSteady(velocity);
  const fields = mesh.axes.map(() => mesh.field());
  const correct = isCorrected ? divergenceCorrector(mesh, model, fields) : undefined;
  const fillers = mesh.axes.map((normal) =>
    mesh.axes.map((axis) =>
      isPeriodic(model, axis)
        ? haloFiller(mesh, axis, "periodic")
        : haloFiller(mesh, axis, "nearest", { faces: normal }),
    ),
  );
  const [sideways, centred] = [new Map<number, Sampled>(), new Map<number, Sampled>()];
  const scale = mesh.backend.parameter(courant);
  let current = { time: NaN, fraction: NaN };

  /** Dividing keeps a Courant number of 1 exact. The differences of a changing stream function have no such exactness to keep. */
  function courantNumber(flux: Node, length: number, axis: number): Node {
    const scope = { flux, length, fastest: spacing(grid, axis) * rate, scale: scale.node };
    const isQuick = velocity.streamFunction && !steady;
    return equation(isQuick ? "flux (scale/length/fastest)" : "(flux/length/fastest) scale", scope);
  }

  function closeFaces(field: Field, normal: number): void {
    stopAtWalls(model, normal, field.values, mesh.cells);
  }

  function extendFaces(field: Field, normal: number): void {
    for (const fill of fillers[normal]) fill(field);
  }

  /** Behind a wall the velocity is reversed, so that its mean at the wall is 0. */
  function centredField(axis: number): Sampled {
    const field = mesh.field();
    const formula = courantNumber(velocity.components[axis], 1, axis);
    const sample = latticeKernel(
      mesh,
      field,
      mesh.cells,
      formula,
      [centres(grid, 0), centres(grid, 1)],
      !steady,
    );
    const isWall = boundary[axis].map(({ kind }) => kind === "wall");
    const fill = haloFiller(
      mesh,
      axis,
      isPeriodic(model, axis) ? "periodic" : isWall.map((wall) => (wall ? "mirror" : "nearest")),
      { signs: isWall.map((wall) => (wall ? -1 : 1)) },
    );
    return {
      field,
      update(time) {
        sample(time);
        fill(field);
      },
    };
  }

  /** The velocity along the faces across an axis, over the relative length of the cells in that direction. */
  function sidewaysField(normal: number): Sampled {
    const [field, along] = [mesh.field(), 1 - normal];
    const speed = apply("divide", velocity.components[along], mesh.size("length", along)(0, 0));
    const formula = courantNumber(speed, 1, along);
    const sample = latticeKernel(mesh, field, mesh.faces(normal), formula, facePoints(grid, normal), !steady);
    return {
      field,
      update(time) {
        sample(time);
        closeFaces(field, normal);
        extendFaces(field, normal);
      },
    };
  }

  const sample = faceSampler(mesh, model, fields, courantNumber);
  const flow: { time: number } & Flow = {
    time: NaN,
    axes: fields.map((field, axis) => {
      const component = velocity.components[axis];
      const blocked = boundary[axis].some(({ kind }) => kind === "wall") && constantValue(component) !== 0;
      return {
        courant: mesh.stencil(field, axis),
        stretches:
          blocked ||
          isCorrected ||
          (grid.isSphere && axis === 1) ||
          Boolean(velocity.streamFunction) ||
          dependsOn(component, COORDINATES[axis]),
        at: (place) => field.values[place],
        atCentres() {
          centred.set(axis, centred.get(axis) ?? centredField(axis));
          return mesh.stencil(centred.get(axis)!.field, axis);
        },
      };
    }),
    across(axis) {
      sideways.set(axis, sideways.get(axis) ?? sidewaysField(axis));
      return read(sideways.get(axis)!.field);
    },
    update(time, fraction) {
      flow.time = time;
      if (fraction === current.fraction && (steady || time === current.time)) return;
      current = { time, fraction };
      scale.value = courant * fraction;
      sample(time);
      fields.forEach(closeFaces);
      correct?.();
      fields.forEach(extendFaces);
      for (const { update } of [...sideways.values(), ...centred.values()]) update(time);
    },
  };
  return flow;
}

export function createFlow(
  mesh: Mesh,
  model: Model,
  courantScale: CourantScale,
  correctsDivergence?: boolean,
): Flow {
  const uniform =
    hasSide(model, "wall") || !hasEqualCells(model.grid) ? undefined : uniformVelocity(model.velocity);
  return uniform
    ? uniformFlow(mesh, uniform, courantScale)
    : variableFlow(mesh, model, courantScale, correctsDivergence);
}
