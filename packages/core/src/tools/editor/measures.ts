// The area and edge lengths of the shape that is being drawn or edited.
import { gap } from '../../base/arithmetic';
import { memo } from '../../base/memo';
import { addHtml, children } from '../../dom/elements';
import type { Screen } from '../../dom/screen';
import { sampleEdge } from '../../edges/along-edge';
import { LENGTHS } from '../../edges/length';
import { FLAT_SHAPE } from '../../input/flat-shape';
import { areaOf } from '../../measure/area';
import { attempt } from '../../painted/read-snapshot';
import type { Pixel } from '../../ports/map-port';
import type { EditorContext } from './context';
import { edgeMiddle, isInView, screenRingsOf } from './handles';
import { LABEL, placedAt } from './layers';
import { fenceFor, type EditableSnapshot } from './model';

/** Each with its size in metres or square metres, the largest first. */
type Units = [name: string, size: number][];

// prettier-ignore
const UNITS: Record<string, { length: Units; area: Units }> = {
  metric: { length: [[' km', 1000], [' m', 1]], area: [[' km²', 1e6], [' m²', 1]] },
  imperial: {
    length: [[' mi', 1609.344], [' ft', 0.3048]],
    area: [[' mi²', 2589988.110336], [' ac', 4046.8564224], [' ft²', 0.09290304]],
  },
  planar: { length: [['', 1]], area: [['', 1]] },
};

/** In pixels. A shorter edge has no room for its length. */
const SHORTEST = 80;

/** Quieter than a shape's label. */
const LENGTH_LOOK = { font: '11px/1.4 system-ui, sans-serif', padding: '0 3px', color: '#374151' };

interface Measure {
  type: 'area' | 'length';
  value: number;
  pixel: Pixel;
}

function textOf(value: number, units: Units): string {
  const [name, size] = units.find(([, size]) => value >= size) ?? units.at(-1)!;
  const amount = value / size;
  return amount.toLocaleString(undefined, { maximumFractionDigits: amount < 10 ? 2 : amount < 100 ? 1 : 0 }) + name;
}

const areaFor = /* @__PURE__ */ memo((snapshot: EditableSnapshot) => areaOf(fenceFor(snapshot)));

/** The shape in hand, and whether it is a ring that is not closed yet. */
function measured({ port, model, scene: { drawing, held } }: EditorContext): [EditableSnapshot?, boolean?] {
  if (!drawing) return [held?.snapshots.get(held.shape.id) ?? model.byId(model.selected)?.snapshot];
  const { snapshot, points, preview, holeIn, form } = drawing;
  if (snapshot || !points.length || form === 'picks') return [snapshot];
  const options = model.byId(holeIn)?.snapshot.options ?? port.painting();
  return [{ options, projection: port.projection?.(), parts: [[preview ? [...points, preview] : points]] }, true];
}

/** The area stands at `centre`, or else in the middle of the corners that are in view. */
function measuresOf(screen: Screen, snapshot: EditableSnapshot, isOpen?: boolean, centre?: Pixel): Measure[] {
  const { edges, earthRadius } = fenceFor(snapshot)[FLAT_SHAPE].settings;
  const measures: Measure[] = [];
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { line, vertices } of screenRingsOf(screen, snapshot)) {
    const corners = vertices.filter(([, , , isVertex]) => isVertex);
    corners.forEach(([x, y, vertex], i) => {
      if (isInView(screen, [x, y]))
        [x, y].forEach((at, axis) => {
          box[axis] = Math.min(box[axis], at);
          box[axis + 2] = Math.max(box[axis + 2], at);
        });
      const next = corners[i + 1];
      const isEdge = 'parts' in snapshot && next?.[2] === vertex + 1 && !(isOpen && next[2] === line.length);
      if (!isEdge || gap([x, y], next) < SHORTEST) return;
      const [a, b] = sampleEdge(line[vertex], line[next[2] % line.length], snapshot.options, 1);
      const value = LENGTHS[edges](...a, ...b) * (edges === 'planar' ? 1 : earthRadius);
      measures.push({ type: 'length', value, pixel: edgeMiddle(screen, snapshot, line, vertex, [x, y]) });
    });
  }
  const middle: Pixel = [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
  if ('radius' in snapshot) measures.push({ type: 'length', value: snapshot.radius, pixel: [box[2], middle[1]] });
  const value = areaFor(snapshot);
  const isRing = !isOpen || ('parts' in snapshot && snapshot.parts[0][0].length > 2);
  if (value && isRing) measures.push({ type: 'area', value, pixel: centre ?? middle });
  return measures.filter(({ pixel }) => isInView(screen, pixel));
}

/** Returns what paints the measures. */
export function measureLayer(context: EditorContext, parent: Element): (screen: Screen, centre?: Pixel) => void {
  const layer = addHtml(parent, 'div', 'measures');
  const labels = children<[number, Measure], HTMLElement>(
    layer,
    ([i, { type }]) => type + i,
    ([, { type }]) => {
      const look = type === 'area' ? { background: '#111827d9', color: '#fff' } : LENGTH_LOOK;
      return addHtml(layer, 'div', 'measure', { ...LABEL, ...look }, { 'data-type': type });
    },
    (element, [, { type, value, pixel }]) => {
      const { port, settings } = context;
      const system = settings.measure === 'imperial' ? 'imperial' : 'metric';
      element.textContent = textOf(value, UNITS[port.painting().edges === 'planar' ? 'planar' : system][type]);
      // Above the handle that may stand there.
      element.style.transform = placedAt(pixel, '-160%');
    },
  );
  return (screen, centre) => {
    const [snapshot, isOpen] = context.settings.measure ? measured(context) : [];
    const measures = (snapshot && attempt(() => measuresOf(screen, snapshot, isOpen, centre))) ?? [];
    const hasArea = !context.scene.drawing?.form;
    labels.show(measures.filter(({ type }) => hasArea || type === 'length').entries());
  };
}
