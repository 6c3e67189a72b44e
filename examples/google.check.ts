// The checks that the project's tests run on a stand-in, run here on the live Google API.
import { compareWithGoogle } from '../test/contract/compare-google';
import { googleDriver, type MarkerKind } from '../test/contract/drivers/google';
import { measureFacts, type Finding } from '../test/contract/google-facts';
import { checksFor, runContract, type Result } from '../test/contract/index';
import { $, element } from './shared/page';

const MARKER_KINDS: MarkerKind[] = ['AdvancedMarkerElement', 'Marker'];

const count = (results: Result[], status: Result['status']) => results.filter((each) => each.status === status).length;

function describeTopic(topic: string, results: Result[]): HTMLElement {
  const hasFailed = count(results, 'failed') > 0;
  const score = element('small', '', `${count(results, 'passed')} of ${results.length} passed`);
  const items = results.map(({ title, status, reason = '' }) =>
    element('li', status, title, element('small', '', reason)),
  );
  const summary = element('summary', hasFailed ? 'failed' : '', topic, score);
  return Object.assign(element('details', '', summary, element('ul', '', ...items)), { open: hasFailed });
}

function describeFinding({ name, assumed, found, reason }: Finding): string {
  if (found === undefined) return `- ${name}: unknown (${reason})`;
  return `- ${name}: ${found} (${found === assumed ? 'as assumed' : `DIFFERS: ${assumed} was assumed`})`;
}

function reportOf(map: google.maps.Map, summary: string, findings: Finding[], results: Result[]): string {
  const problems = results
    .filter(({ status }) => status !== 'passed')
    .map(({ status, topic, title, reason }) => `- ${status}: ${topic}: ${title}. ${reason}`);
  return [
    `Ringfence self-check: ${summary}`,
    `Map: ${map.getRenderingType()}. Browser: ${navigator.userAgent}`,
    '',
    'What Google does not document (see test/google-double/facts.ts):',
    ...findings.map(describeFinding),
    ...(problems.length ? ['', 'Checks that did not pass:', ...problems] : []),
  ].join('\n');
}

export async function selfCheck(map: google.maps.Map): Promise<void> {
  const results: Result[] = [];
  const total = MARKER_KINDS.length * checksFor('google').length;
  function add(...more: Result[]): void {
    results.push(...more);
    const topics = [...new Set(results.map(({ topic }) => topic))];
    const resultsOf = (topic: string) => results.filter((result) => result.topic === topic);
    $('#results').replaceChildren(...topics.map((topic) => describeTopic(topic, resultsOf(topic))));
  }

  for (const kind of MARKER_KINDS) {
    await runContract(googleDriver(map, kind), (result) => {
      add({ ...result, title: `${result.title} (${kind})` });
      $('#summary').textContent = `Checked ${results.length} of ${total}…`;
    });
  }
  add(...(await compareWithGoogle()));
  $('#summary').textContent = 'Measuring what Google does not document…';
  const findings = await measureFacts(map);

  const counts = (['passed', 'failed', 'skipped'] as const).map((status) => `${count(results, status)} ${status}`);
  const summary = `${counts.join(', ')}. API version ${google.maps.version ?? 'unknown'}.`;
  $<HTMLTextAreaElement>('#report textarea').value = reportOf(map, summary, findings, results);
  $('#copy-report').textContent = 'Copy report';
  $('#report').hidden = false;
  $('#summary').textContent = summary;
}

$('#copy-report').onclick = async () => {
  const report = $<HTMLTextAreaElement>('#report textarea');
  try {
    await navigator.clipboard.writeText(report.value);
    $('#copy-report').textContent = 'Copied';
  } catch {
    // The clipboard needs HTTPS or localhost, and the visitor's leave.
    report.select();
    $('#copy-report').textContent = 'Selected: now copy it';
  }
};
