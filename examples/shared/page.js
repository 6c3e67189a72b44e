// What every example page has. Importing this file fills in the page's header.
import { foldingMenu } from './header.js';
import logo from './logo.svg';
import { pages } from './pages.js';

export const $ = (selector) => document.querySelector(selector);

/** Strings among the children become text, never HTML. */
export function element(tag, className = '', ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

export const plural = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Shows a message over the map. `tone` is 'info', 'success' or 'error'. */
export function say(message, tone = 'info') {
  const status = $('.status');
  // Screen readers announce every write, even of the same words.
  if (status.textContent !== message) status.textContent = message;
  status.dataset.tone = tone;
}

/** One item for a `.rows` list. */
export function row({ badge = '', title, tags = [], detail = '' }) {
  return element(
    'li',
    '',
    element('span', badge === '' ? 'swatch' : 'badge', badge),
    element('span', 'label', element('b', '', title), ...tags.map((tag) => element('span', 'tag', tag))),
    element('small', '', detail),
  );
}

export function link(file, className, ...children) {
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
