// What every example page has. Importing this file fills in the page's header.
import { foldingMenu } from './header';
import logo from './logo.svg';
import { pages } from './pages';

export const $ = <T extends HTMLElement = HTMLElement>(selector: string): T => document.querySelector<T>(selector)!;

const TOOLBAR_BOTTOM = 60;
const ZOOM_BUTTONS_WIDTH = 46;
const TWO_LINES_HIGH = 55;

type Child = Node | string | number;

/** Strings among the children become text, never HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, className = '', ...children: Child[]) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  for (const child of children) node.append(child instanceof Node ? child : String(child));
  return node;
}

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Shows a message over the map. */
export function say(message: string, tone: 'info' | 'success' | 'error' = 'info'): void {
  const status = $('.status');
  // Screen readers announce every write, even of the same words.
  if (status.textContent !== message) status.textContent = message;
  status.dataset.tone = tone;
}

/** Replaces a message, unless another has taken its place since. */
export function sayInsteadOf(old: string, message: string): void {
  if ($('.status').textContent === old) say(message);
}

/** Padding for a fit, which keeps `gap` pixels clear of the toolbar, and of the status even on two lines. */
export function clearOfControls(gap: number) {
  const stage = $('.stage').getBoundingClientRect();
  const status = $('.status').getBoundingClientRect();
  return {
    top: TOOLBAR_BOTTOM + gap,
    right: ZOOM_BUTTONS_WIDTH + gap,
    bottom: stage.bottom - status.bottom + Math.max(status.height, TWO_LINES_HIGH) + gap,
    left: gap,
  };
}

interface Row {
  badge?: string | number;
  title: string;
  tags?: string[];
  detail?: string;
}

/** One item for a `.rows` list. */
export function row({ badge = '', title, tags = [], detail = '' }: Row): HTMLLIElement {
  return element(
    'li',
    '',
    element('span', badge === '' ? 'swatch' : 'badge', badge),
    element('span', 'label', element('b', '', title), ...tags.map((tag) => element('span', 'tag', tag))),
    element('small', '', detail),
  );
}

export function link(file: string, className: string, ...children: Child[]): HTMLAnchorElement {
  return Object.assign(element('a', className, ...children), { href: `./${file}` });
}

const currentFile = location.pathname.split('/').pop() || 'index.html';
const links = pages.map(({ file, title }) =>
  Object.assign(link(file, '', title), { ariaCurrent: file === currentFile ? 'page' : null }),
);

const nav = Object.assign(element('nav', '', ...links), { ariaLabel: 'Examples' });
const menuButton = element('button', 'menu', 'Examples');

$('.site-header').append(
  link('index.html', 'brand', Object.assign(element('img'), { src: logo, alt: '' }), 'Ringfence'),
  link('index.html#gallery', 'to-gallery', 'Gallery'),
  menuButton,
  nav,
);
foldingMenu($('.site-header'), nav, menuButton);
