// The card over the map that shows a file's progress, then its notes or why it was refused.
import './files.css';
import { $, element, plural } from './page';

const MAX_NOTES = 100;

/** One file's part of the card. */
export interface Entry {
  /** Without a `share`, the bar only shows that work goes on. */
  showProgress(step: string, share?: number): void;
  showNotes(notes: string[], form?: HTMLElement): void;
  showRefusal(reason: string, controls: HTMLElement[]): void;
  confirm(message: string, button: string, signal: AbortSignal): Promise<void>;
}

const sizeOf = ({ size }: File): string =>
  size < 1e6 ? `${Math.ceil(size / 1e3)} kB` : `${(size / 1e6).toFixed(1)} MB`;

function entryIn(section: HTMLElement, file: File): Entry {
  const [label, bar] = [element('p'), Object.assign(element('progress'), { ariaLabel: `Opening ${file.name}` })];
  function show(state: string, ...content: HTMLElement[]): void {
    section.className = state;
    section.replaceChildren(element('b', '', file.name), ...content);
  }
  return {
    showProgress(step, share) {
      if (!section.contains(bar)) show('busy', label, bar);
      label.textContent = `${step} ${sizeOf(file)}…`;
      if (share === undefined) bar.removeAttribute('value');
      else bar.value = share;
    },
    showNotes(notes, form) {
      if (!notes.length) return section.remove();
      const lines = notes.slice(0, MAX_NOTES);
      if (notes.length > MAX_NOTES) lines.push(`And ${plural(notes.length - MAX_NOTES, 'more note')}.`);
      show('noted', element('ul', '', ...lines.map((line) => element('li', '', line))));
      if (form) section.append(element('details', '', element('summary', '', 'Change how it is read'), form));
    },
    showRefusal(reason, controls) {
      show('refused', element('p', '', reason), ...controls);
      section.querySelector<HTMLElement>('input, select')?.focus({ preventScroll: true });
    },
    confirm: (message, button, signal) =>
      new Promise((resolve, reject) => {
        const proceed = Object.assign(element('button', 'primary', button), { onclick: () => resolve() });
        show('busy', element('p', '', message), proceed);
        proceed.focus({ preventScroll: true });
        signal.addEventListener('abort', () => reject(signal.reason));
      }),
  };
}

export function fileCard(onClose: (wasBusy: boolean) => void) {
  const entries = Object.assign(element('div', 'entries'), { ariaLive: 'polite', tabIndex: 0 });
  const close = Object.assign(element('button', 'close', '×'), { ariaLabel: 'Close', title: 'Close, or stop opening' });
  const card = Object.assign(element('section', 'file-card', close, entries), { ariaLabel: 'Files' });
  const messages = element('div', 'messages', $('.status'), card);
  const stage = $('.stage');
  stage.append(messages);

  close.onclick = () => {
    const wasBusy = entries.querySelector('.busy') !== null;
    entries.replaceChildren();
    onClose(wasBusy);
  };
  card.onkeydown = ({ key }) => void (key === 'Escape' && close.click());

  return {
    reset(): void {
      entries.replaceChildren();
      // On a phone, the button that was pressed lies below the map.
      stage.scrollIntoView({ block: 'nearest' });
    },
    add: (file: File): Entry => entryIn(entries.appendChild(element('div')), file),
    /** The pixels at the foot of the map that the card and the status hide. */
    coveredHeight: (): number => stage.getBoundingClientRect().bottom - messages.getBoundingClientRect().top,
  };
}
