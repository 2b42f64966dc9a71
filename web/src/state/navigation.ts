/** Moves between views and worksheets. Every move is a history entry, and none loses text. */

import { batch, effect } from '@preact/signals';
import { type DecodedLink, LINK_DEFAULTS, type ProgramInputs, type Settings } from 'rexxlens';
import { holdAddress, isEditableEmbed, releaseAddress } from './address';
import { contentOf } from './draft-store';
import { currentInspection, inspected } from './inspection';
import { setNotice } from './notices';
import { type Destination, describeShortfall, destinationOf } from './open-link';
import { inputsOf } from './program-inputs';
import { type Route, screen, type ViewName, viewHref } from './route';
import {
  drafts,
  findSheet,
  handOver,
  keepSheet,
  newSheet,
  type Sheet,
  sheetInHand,
  showSheet,
  showWithoutSheet,
  takeOver,
} from './sheets';

const OPENING_EXAMPLE = "price = 12.50\n'Total:' price * 2 + -3 ** 2";

let latestMove = 0;
let uncheckedLink: DecodedLink | undefined;

/** True also of a link that is too damaged to read, whose message must suit a frame. */
export function asksForEmbed(): boolean {
  return /[#&]embed=1\b/.test(location.hash);
}

function beginMove(): number {
  keepSheet();
  holdAddress();
  setNotice('link');
  setNotice('address');
  uncheckedLink = undefined;
  latestMove += 1;
  return latestMove;
}

function showPlayground(sheet: Sheet): void {
  batch(() => {
    showSheet(sheet);
    screen.value = { kind: 'view', route: { view: 'playground', params: {} } };
  });
  releaseAddress();
}

function latestDraftOrExample(): Sheet {
  return newSheet(
    contentOf(drafts.list()[0] ?? { source: OPENING_EXAMPLE, settings: LINK_DEFAULTS }),
  );
}

function showRoute(route: Route): void {
  if (route.view === 'playground') showPlayground(sheetInHand() ?? latestDraftOrExample());
  else screen.value = { kind: 'view', route };
}

function showLink(link: DecodedLink): void {
  const { embed, edit, ignored: _, ...worksheet } = link;
  if (embed) {
    showWithoutSheet(worksheet);
    isEditableEmbed.value = edit ?? false;
    screen.value = { kind: 'embed' };
    releaseAddress();
  } else {
    showPlayground(newSheet(worksheet));
  }
  uncheckedLink = link;
}

function arrive(destination: Destination): void {
  if ('route' in destination) showRoute(destination.route);
  else if ('link' in destination) showLink(destination.link);
  else screen.value = { kind: 'bad-link', ...destination };
}

async function followAddress(): Promise<void> {
  const move = beginMove();
  const known = findSheet(history.state?.sheet);
  if (known || location.hash === '') {
    showPlayground(known ?? latestDraftOrExample());
    return;
  }
  const destination = await destinationOf(location.hash);
  if (move === latestMove) arrive(destination);
}

/** Shows a text in the playground. The one it replaces stays among the drafts, and under Back. */
export function openWorksheet(
  source: string,
  settings: Partial<Settings> = {},
  given: ProgramInputs = {},
): void {
  beginMove();
  history.pushState(null, '', viewHref('playground'));
  showPlayground(
    newSheet({ source, settings: { ...LINK_DEFAULTS, ...settings }, ...inputsOf(given) }),
  );
}

export function navigate(
  view: ViewName,
  params: Route['params'] = {},
  { replace = false } = {},
): void {
  beginMove();
  history[replace ? 'replaceState' : 'pushState'](null, '', viewHref(view, params));
  showRoute({ view, params });
}

function checkLinkOnceInspected(): void {
  const inspection = currentInspection.value;
  // A run that is still going may yet come to the pass that the link asks for.
  if (!inspection || !uncheckedLink || inspected.value?.progress?.state === 'running') return;
  setNotice('link', describeShortfall(uncheckedLink, inspection));
  uncheckedLink = undefined;
}

export function startNavigation(): void {
  if (!asksForEmbed()) takeOver();
  effect(checkLinkOnceInspected);
  // This fires for a followed or pasted fragment too, not only for Back and Forward.
  addEventListener('popstate', followAddress);
  addEventListener('pagehide', handOver);
  addEventListener('pageshow', (event) => {
    if (event.persisted && sheetInHand()) takeOver();
  });
  // A phone may end a hidden page without another event.
  document.addEventListener('visibilitychange', keepSheet);
  followAddress();
}
