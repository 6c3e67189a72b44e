import { Point, RAD } from './coordinates.js';

type Vector = [east: number, south: number, up: number];

const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Ground nearer to the eye's plane than this share of the centre's distance is not painted. */
const NEAR = 0.05;

/** A pinhole camera aimed at the map's centre. Ground and screen are both in pixels from that centre. */
export class Lens {
  readonly #right: Vector;
  readonly #down: Vector;
  readonly #sight: Vector;
  readonly #focal: number;
  readonly #isFlat: boolean;

  constructor(heading: number, tilt: number, height: number, fieldOfView: number) {
    const [east, north] = [Math.sin(heading * RAD), Math.cos(heading * RAD)];
    const [level, steep] = [Math.sin(tilt * RAD), Math.cos(tilt * RAD)];
    this.#right = [north, east, 0];
    this.#sight = [east * level, -north * level, -steep];
    this.#down = [-east * steep, north * steep, -level];
    this.#focal = (height || 1) / 2 / Math.tan((fieldOfView * RAD) / 2);
    this.#isFlat = !heading && !tilt;
  }

  toScreen(ground: Point) {
    if (this.#isFlat) return ground;
    const size = 1 / Math.max(this.#depthOf(ground), NEAR / 2);
    const at: Vector = [ground.x, ground.y, 0];
    return new Point(dot(at, this.#right) * size, dot(at, this.#down) * size);
  }

  /** Where the ray through a pixel meets the ground. */
  toGround(pixel: Point) {
    if (this.#isFlat) return pixel;
    const eye = this.#sight.map((part) => -part * this.#focal);
    const ray = eye.map((part, i) => pixel.x * this.#right[i] + pixel.y * this.#down[i] - part);
    const reach = eye[2] / Math.max(-ray[2], 1e-6);
    return new Point(eye[0] + ray[0] * reach, eye[1] + ray[1] * reach);
  }

  /** The screen pixels of the part of a line that is before the eye. */
  trace(line: Point[]) {
    const room = (point: Point) => this.#depthOf(point) - NEAR;
    return line.flatMap((to, i) => {
      const from = line[Math.max(0, i - 1)];
      const share = room(from) / (room(from) - room(to));
      const cut = new Point(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
      const kept = [...(room(from) > 0 !== room(to) > 0 ? [cut] : []), ...(room(to) > 0 ? [to] : [])];
      return kept.map((point) => this.toScreen(point));
    });
  }

  /** Along the line of sight, where the centre is at 1. */
  #depthOf({ x, y }: Point) {
    return 1 + dot([x, y, 0], this.#sight) / this.#focal;
  }
}
