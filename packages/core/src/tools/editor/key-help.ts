import { addHtml, addSvg, updateElement } from '../../dom/elements';
import type { MapOverlay } from '../../dom/overlay';
import type { EditorContext } from './context';
import { LABEL } from './layers';

/** Returns what paints, for someone at the keyboard, a cross where Space will act and a line that tells the keys. */
export function keyHelpLayer(context: EditorContext, { root, svg }: MapOverlay): (isOnHandle: boolean) => void {
  const cross = addSvg(svg, 'path', 'aim', {
    stroke: '#111827',
    strokeWidth: '2px',
    filter: 'drop-shadow(0 0 1px #fff)',
  });
  const place = {
    inset: 'var(--ringfence-keys-inset, 10px 56px auto)',
    margin: 'auto',
    width: 'fit-content',
    whiteSpace: 'normal',
  };
  const help = addHtml(root, 'div', 'keys', { ...LABEL, ...place }, { 'aria-live': 'polite' });
  return (isOnHandle) => {
    const { byKeyboard, drawing, aim, readOnly } = context.scene;
    const { drawingKeys, handleKeys } = context.settings.names;
    const text = (byKeyboard && !readOnly && (drawing ? drawingKeys : isOnHandle && handleKeys)) || '';
    if (help.textContent !== text) help.textContent = text;
    // Never hidden, or a screen reader would not hear it change.
    help.style.opacity = text ? '' : '0';
    const d = byKeyboard && drawing && aim ? `M${aim}m-14,0h9m10,0h9m-14,-14v9m0,10v9` : '';
    updateElement(cross, {}, { d });
  };
}
