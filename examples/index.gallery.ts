// The strip of cards on the front page: one for each example.
import { $, element, link } from './shared/page';
import { pages } from './shared/pages';

function card({ file, title, topic }: (typeof pages)[number]): HTMLElement {
  const src = `./thumbnails/${file.replace('.html', '.jpg')}`;
  const picture = Object.assign(element('img'), { src, alt: '' });
  return Object.assign(link(file, 'card', picture, element('b', '', title), element('small', '', topic)), {
    ariaCurrent: file === 'index.html' ? 'page' : null,
  });
}

$('#gallery').append(...pages.map(card));
