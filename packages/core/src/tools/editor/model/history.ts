import { memo } from '../../../base/memo';
import { withMembers, writeShape } from './features';
import type { ModelShape, ShapeId } from './types';

type Shapes = readonly ModelShape[];

const MAX_UNDO = 200;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export const byIds = (shapes: Shapes): Map<ShapeId, ModelShape> => new Map(shapes.map((shape) => [shape.id, shape]));

/** `next`, made of as much of `known` as is unchanged. */
function reusing(known: ModelShape | undefined, next: ModelShape): ModelShape {
  if (!known) return next;
  const [a, b] = [known, next].map(writeShape);
  if (isSame(a, b)) return known;
  return isSame([a.geometry, a.ringfence], [b.geometry, b.ringfence]) ? withMembers(known, next.members) : next;
}

/** The lists of shapes that undo and redo go through. */
export class History {
  #states: Shapes[];
  #index = 0;

  constructor(shapes: Shapes) {
    this.#states = [shapes];
  }

  get current(): Shapes {
    return this.#states[this.#index];
  }

  canGo(steps: number): boolean {
    return !!this.#states[this.#index + steps];
  }

  go(steps: number): void {
    this.#index += steps;
  }

  push(shapes: Shapes): void {
    this.#states = [...this.#states.slice(0, this.#index + 1).slice(-MAX_UNDO), shapes];
    this.#index = this.#states.length - 1;
  }

  /** Replaces the present without a step. What differs is carried into every state, so that undo does not revert it. */
  rebase(given: Shapes): void {
    const old = byIds(this.current);
    const shapes = given.map((shape) => reusing(old.get(shape.id), shape));
    if (shapes.length === old.size && shapes.every((shape, i) => shape === this.current[i])) return;
    const next = byIds(shapes);
    const added = shapes.filter(({ id }) => !old.has(id));
    // Another version of a shape keeps its geometry, or its properties, only where a step has changed them.
    const carried = memo((version: ModelShape): ModelShape[] => {
      const [was, is] = [old.get(version.id), next.get(version.id)];
      if (!was || was === is) return [version];
      if (!is || version === was) return is ? [is] : [];
      const { properties } = (isSame(version.members.properties, was.members.properties) ? is : version).members;
      const base = version.snapshot === was.snapshot ? is : version;
      return [withMembers(base, { ...base.members, properties: properties ?? {} })];
    });
    const states: Shapes[] = [];
    const present = this.#index;
    this.#states.forEach((state, i) => {
      const own = byIds(state);
      const list = i === present ? shapes : [...state.flatMap(carried), ...added.filter(({ id }) => !own.has(id))];
      const last = byIds(states.at(-1) ?? []);
      // A step of which nothing is left goes.
      const isEmpty = i > 0 && list.length === last.size && list.every((shape) => last.get(shape.id) === shape);
      if (isEmpty && i === present) states.pop();
      if (!isEmpty || i === present) states.push(list);
      if (i === present) this.#index = states.length - 1;
    });
    this.#states = states;
  }
}
