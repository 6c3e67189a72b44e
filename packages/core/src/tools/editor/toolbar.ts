import { addHtml, addSvg, updateElement, stopMapEvents } from '../../dom/elements';
import type { EditorNames, EditorState, AnyTool, ReshapeSwitch } from './types';
import { ACCENT } from './layers';

export type Action = AnyTool | ReshapeSwitch | 'alone' | 'finish' | 'undo' | 'redo' | 'delete';

/** Strokes in a square of 20 pixels. */
type Icons = Partial<Record<Action, string>>;

const ICONS: Icons = {
  polygon: 'M9 2.5l8.5 5-2 9.5H5L2.5 8z',
  rectangle: 'M3 5h14v10H3z',
  circle: 'M3 10a7 7 0 1 0 14 0 7 7 0 1 0-14 0',
  freehand: 'M2 13c3-9 8-12 7-6s-2 11 2 8 4-7 7-5',
  hole: 'M3 3h14v14H3zM10 7l3 6H7z',
  alone: 'M2 4h6l-2 6 2 6H2zM13 4h5v12h-5l-2-6z',
  undo: 'M7 4 3 8l4 4M3 8h10a4 4 0 0 1 0 8h-3',
  redo: 'M13 4l4 4-4 4M17 8H7a4 4 0 0 0 0 8h3',
  finish: 'M3 11l5 5 9-11',
  delete: 'M3 6h14M8 6V3h4v3M5 6l1 11h8l1-11',
};

export function toolbar(
  container: HTMLElement,
  toggles: readonly Action[],
  names: EditorNames,
  moreIcons: Icons | undefined,
  isCoarse: boolean,
  act: (action: Action) => void,
) {
  // Low in the middle, where neither map keeps a control.
  const bar = addHtml(container, 'div', 'toolbar', {
    position: 'absolute',
    inset: 'var(--ringfence-toolbar-inset, auto 0 28px)',
    margin: 'auto',
    width: 'fit-content',
    flexWrap: 'wrap',
    justifyContent: 'center',
    padding: '3px',
    borderRadius: '10px',
    background: 'var(--ringfence-toolbar-background, #fff)',
    color: 'var(--ringfence-toolbar-color, #1f2937)',
    boxShadow: '0 1px 5px #0005',
    zIndex: 800,
  });
  updateElement(bar, {}, { role: 'group', 'aria-label': names.toolbar });
  stopMapEvents(bar, 'click');

  const size = isCoarse ? '40px' : '34px';
  const plain = { width: size, height: size, margin: 0, padding: 0, border: 0, borderRadius: '7px' };
  const actions: Action[] = [...toggles, 'undo', 'redo', 'finish', 'delete'];
  const buttons = actions.map((action) => {
    const name = names[action];
    const button = addHtml(bar, 'button', 'button', plain, { type: 'button', title: name, 'aria-label': name });
    // A shape that cannot be finished yet says why.
    button.onclick = () => (button.getAttribute('aria-disabled') === 'true' && action !== 'finish') || act(action);
    const icon = addSvg(button, 'svg', 'icon', {
      width: '20px',
      height: '20px',
      margin: 'auto',
      fill: 'none',
      stroke: 'currentColor',
      strokeWidth: '1.7px',
      strokeLinecap: 'round',
      strokeLinejoin: 'round',
    });
    addSvg(icon, 'path', action, {}, { d: ICONS[action] ?? moreIcons?.[action] });
    return button;
  });

  return {
    show(
      { tool, canUndo, canRedo, canFinish, selected, readOnly }: EditorState<unknown>,
      takesHole: boolean,
      switches: Partial<Record<Action, boolean>>,
    ): void {
      const usable = { hole: takesHole, undo: canUndo, redo: canRedo, finish: canFinish, delete: selected !== null };
      updateElement(bar, { display: readOnly ? 'none' : 'flex' });
      actions.forEach((action, i) => {
        const [isOn, isUsable] = [switches[action] ?? action === tool, usable[action as 'undo'] ?? true];
        const styles = {
          display: action === (tool ? 'delete' : 'finish') ? 'none' : 'grid',
          // A switch that is on must not look like the tool in hand.
          background: action === tool ? ACCENT : 'none',
          color: action === tool ? '#fff' : isOn ? ACCENT : 'inherit',
          boxShadow: isOn ? `inset 0 0 0 1.5px ${ACCENT}` : 'none',
          opacity: isUsable ? 1 : 0.35,
          cursor: isUsable ? 'pointer' : 'default',
        };
        // Not `disabled`, which would drop the focus.
        updateElement(buttons[i], styles, {
          'aria-disabled': !isUsable,
          'aria-pressed': i < toggles.length ? isOn : null,
        });
      });
    },
    remove: () => bar.remove(),
  };
}
