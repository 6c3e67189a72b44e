import type { EditorContext } from '../tools/editor/context';
import { RingDrawing } from '../tools/editor/draw/ring';
import type { ActiveDrawing, OnDrawn } from '../tools/editor/draw/types';
import type { AttachedExtension, Extension } from '../tools/editor/extension';
import type { EditableSnapshot } from '../tools/editor/model';
import { RingDraft } from '../tools/editor/model/draft';
import type { ReshapeTool, ReshapeTools } from '../tools/editor/types';
import { coverageLayer } from './coverage-layer';
import { LineDrawing } from './line-drawing';
import { filling, merging, repairing } from './picking';
import { addTrimmed, cutOut } from './steps';

const STARTERS: Record<ReshapeTool, (context: EditorContext, onDrawn: OnDrawn) => ActiveDrawing> = {
  split: (context, onDrawn) => new LineDrawing(context, onDrawn),
  merge: merging,
  cut(context, onDrawn) {
    const draft = new RingDraft(context.model.rules, undefined, (ring) => cutOut(context.model, ring), true);
    return new RingDrawing(context, 'cut', onDrawn, draft);
  },
  fill: filling,
  repair: repairing,
};

function attach(context: EditorContext): AttachedExtension {
  const { model, scene } = context;
  const coverage = coverageLayer(context);
  const trim = (snapshot: EditableSnapshot) => addTrimmed(model, snapshot);
  const switches = { trim: true, showCoverage: false };
  /** A switch follows its option only when that changes, so that other options leave the user's choice alone. */
  let given = { ...switches };
  return {
    switches,
    start: (tool, onDrawn) => STARTERS[tool](context, onDrawn),
    update() {
      const now = { trim: context.settings.trim ?? true, showCoverage: context.settings.showCoverage ?? false };
      for (const name of ['trim', 'showCoverage'] as const) if (now[name] !== given[name]) switches[name] = now[name];
      given = now;
      model.rules.trim = switches.trim ? trim : undefined;
      coverage.show(switches.showCoverage || scene.drawing?.tool === 'fill');
    },
    remove() {
      model.rules.trim = undefined;
      coverage.remove();
    },
  };
}

const extension: Extension = {
  name: 'reshapeTools',
  tools: ['split', 'merge', 'cut', 'fill', 'repair'],
  names: {
    split: 'Split',
    merge: 'Merge',
    cut: 'Cut out',
    fill: 'Fill a gap',
    repair: 'Repair',
    trim: 'Trim new shapes to fit',
    showCoverage: 'Show gaps and overlaps',
  },
  icons: {
    split: 'M8 5H2v10h4M14 5h4v10h-6M12 2 8 18',
    merge: 'M2 4h16v12H2zM5 8l3 2-3 2M15 8l-3 2 3 2',
    cut: 'M3 3h8v6h6v8H3zM14 3h3v3',
    fill: 'M8 3l7 7-6 6-6-6 6-6M3 10h12M17 14v3',
    repair: 'M3 15l6-6a4.5 4.5 0 0 1 5-6l-2 3 2 2 3-2a4.5 4.5 0 0 1-6 5l-6 6z',
    trim: 'M6 2v12h12M2 6h12v12',
    showCoverage: 'M2 10q8-10 16 0-8 10-16 0M8 10a2 2 0 1 0 4 0 2 2 0 1 0-4 0',
  },
  attach,
};

/** For an editor's option `reshape`: Split, Merge, Cut out, Fill a gap, Repair, trimming, and gaps and overlaps in view. */
export const reshapeTools: ReshapeTools = extension;
