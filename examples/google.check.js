// The checks that the project's tests run on Leaflet, run here on the live Google API.
import { compareWithGoogle } from '../test/contract/compare-google.ts';
import { googleDriver } from '../test/contract/drivers/google.ts';
import { checksFor, runContract } from '../test/contract/index.ts';
import { $, element } from './shared/page';

/* global google */

const MARKER_KINDS = ['AdvancedMarkerElement', 'Marker'];

const count = (results, status) => results.filter((result) => result.status === status).length;

function describeTopic(topic, results) {
  const hasFailed = count(results, 'failed') > 0;
  const score = element('small', '', `${count(results, 'passed')} of ${results.length} passed`);
  const items = results.map(({ title, status, reason = '' }) =>
    element('li', status, title, element('small', '', reason)),
  );
  const summary = element('summary', hasFailed ? 'failed' : '', topic, score);
  return Object.assign(element('details', '', summary, element('ul', '', ...items)), { open: hasFailed });
}

export async function selfCheck(map) {
  const results = [];
  const total = MARKER_KINDS.length * checksFor('google').length;
  function add(...more) {
    results.push(...more);
    const topics = [...new Set(results.map(({ topic }) => topic))];
    const resultsOf = (topic) => results.filter((result) => result.topic === topic);
    $('#results').replaceChildren(...topics.map((topic) => describeTopic(topic, resultsOf(topic))));
  }

  $('#summary').ariaBusy = 'true';
  try {
    for (const kind of MARKER_KINDS) {
      await runContract(googleDriver(map, kind), (result) => {
        add({ ...result, title: `${result.title} (${kind})` });
        $('#summary').textContent = `Checked ${results.length} of ${total}…`;
      });
    }
    add(...(await compareWithGoogle()));
  } finally {
    $('#summary').ariaBusy = null;
  }
  const counts = ['passed', 'failed', 'skipped'].map((status) => `${count(results, status)} ${status}`).join(', ');
  $('#summary').textContent = `${counts}. API version ${google.maps.version ?? 'unknown'}.`;
}
