import { addSvg } from '../dom/elements';
import { overlay } from '../dom/overlay';
import { screenOf } from '../dom/screen';
import type { RingsSnapshot } from '../painted/snapshot';
import type { EditorContext } from '../tools/editor/context';
import { screenRingsOf } from '../tools/editor/handles';
import { gapsOf, overlapsOf } from './coverage';

const GAP_COLOR = 'var(--ringfence-gap-color, #eab308)';
const OVERLAP_COLOR = 'var(--ringfence-overlap-color, #c026d3)';

/** Paints gaps and overlaps. Each has an outline, so that one thinner than a pixel still shows. */
export function coverageLayer(context: EditorContext) {
  const { port, model } = context;
  const { svg, remove } = overlay(port, paint, 'ground');
  const look = (color: string) => ({
    fill: color,
    fillOpacity: 0.4,
    fillRule: 'evenodd',
    stroke: color,
    strokeWidth: '3px',
  });
  const paths = [
    addSvg(svg, 'path', 'gaps', { ...look(GAP_COLOR), strokeDasharray: '5 4' }),
    addSvg(svg, 'path', 'overlaps', look(OVERLAP_COLOR)),
  ];
  let found: RingsSnapshot[][] = [[], []];
  let foundFrom: unknown[] = [];

  function paint(): void {
    if (!port.hasView()) return;
    const screen = screenOf(port);
    found.forEach((snapshots, i) => {
      const lines = snapshots.flatMap((snapshot) => screenRingsOf(screen, snapshot)).map(({ vertices }) => vertices);
      paths[i].setAttribute('d', screen.path(lines, true));
    });
  }

  return {
    /** They are found anew only after a step, and so are hidden during a drag. */
    show(isShown: boolean): void {
      svg.style.display = isShown && !context.scene.held ? '' : 'none';
      const from = [model.shapes, model.settings];
      if (!isShown || from.every((value, i) => value === foundFrom[i])) return;
      foundFrom = from;
      found = [gapsOf(model), overlapsOf(model)];
      paint();
    },
    remove,
  };
}
