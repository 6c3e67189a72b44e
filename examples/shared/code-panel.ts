import { highlight } from 'sugar-high';
import { $, element } from './page';

const REGION = /^( *)\/\/ #region (.+)\n([^]*?)\n *\/\/ #endregion/gm;

/**
 * Fills `.code` with one tab for each `// #region Title` of a page's own source, so the code shown is the code
 * that runs. Returns `show(title)`, to follow what the visitor does.
 */
export function codePanel(source: string) {
  const samples = new Map<string, string>();
  for (const [, indent, title, body] of source.replaceAll('\r\n', '\n').matchAll(REGION)) {
    samples.set(title, body.replace(new RegExp(`^${indent}`, 'gm'), ''));
  }

  const listing = element('code');
  const copy = element('button', 'copy');
  const tabs = [...samples.keys()].map((title) =>
    Object.assign(element('button', '', title), { onclick: () => show(title) }),
  );

  function show(title: string): void {
    const sample = samples.get(title)!;
    for (const tab of tabs) tab.ariaPressed = String(tab.textContent === title);
    const markup = new DOMParser().parseFromString(`<pre>${highlight(sample)}</pre>`, 'text/html');
    listing.replaceChildren(...markup.querySelector('pre')!.childNodes);
    copy.textContent = 'Copy';
    copy.onclick = async () => {
      try {
        await navigator.clipboard.writeText(sample);
        copy.textContent = 'Copied';
      } catch {
        // The clipboard needs HTTPS or localhost, and the visitor's leave.
        getSelection()?.selectAllChildren(listing);
        copy.textContent = 'Selected';
      }
    };
  }

  $('.code').append(element('div', 'tabs', ...tabs, copy), element('pre', '', listing));
  show([...samples.keys()][0]);
  return { show };
}
