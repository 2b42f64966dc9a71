/** Finds out where an address leads, and whether all of it can be honoured. */

import {
  type DecodedLink,
  type Inspection,
  LINK_DEFAULTS,
  LinkError,
  linkFormat,
  type Settings,
} from 'rexxlens';
import { lastIndexOf } from '../worker/clauses';
import { engine } from '../worker/client';
import { RefusedCall } from '../worker/supervisor';
import { type Refusal, type Route, VIEW_NAMES } from './route';

export type Destination = { route: Route } | { link: DecodedLink } | Refusal;

async function checkSettings(settings: Settings): Promise<Settings> {
  // The usual link need not wait for the engine to load.
  if (JSON.stringify(settings) === JSON.stringify(LINK_DEFAULTS)) return settings;
  try {
    return await engine.settings(settings);
  } catch (error) {
    if (!(error instanceof RefusedCall)) return settings;
    throw linkFormat.damaged(`it has a bad setting. ${error.message.replace(/\.$/, '')}`);
  }
}

/** A reader may still want what is left of a source, or may have edited it in the link. */
async function withoutCheck(fragment: string): Promise<string | undefined> {
  const unchecked = fragment.replace(/&check=[^&]*/, '');
  if (unchecked === fragment) return undefined;
  return 'link' in (await destinationOf(unchecked)) ? unchecked : undefined;
}

export async function destinationOf(fragment: string): Promise<Destination> {
  try {
    const { view: name, ...params } = await linkFormat.readFragment(fragment);
    const view = VIEW_NAMES.find((candidate) => candidate === name);
    if (name !== undefined && !view)
      throw linkFormat.damaged(`there is no view named ${linkFormat.quote(name)}`);
    if (view && (view !== 'playground' || params.src === undefined))
      return { route: { view, params } };
    const link = linkFormat.fromParameters(params);
    return { link: { ...link, settings: await checkSettings(link.settings) } };
  } catch (error) {
    if (error instanceof LinkError) return { error, unchecked: await withoutCheck(fragment) };
    throw error;
  }
}

function numberOf(index: number | undefined): number | undefined {
  return index === undefined ? undefined : index + 1;
}

/** Says what a link asks for that the page is not showing. */
export function describeShortfall(link: DecodedLink, inspection: Inspection): string | undefined {
  const sentences = [];
  if (link.ignored.length > 0) {
    const names = link.ignored.slice(0, 5).map(linkFormat.quote).join(', ');
    sentences.push(`RexxLens does not know this part of the link, and has ignored it: ${names}.`);
  }
  const { selected } = inspection;
  const execution = selected?.execution;
  if (link.moment !== undefined && link.moment !== execution?.moment) {
    sentences.push(`The link asks for moment ${link.moment + 1}, but the run does not get so far.`);
  }
  const counts: [name: string, asked: number | undefined, most: number][] = [
    ['clause', numberOf(link.clause), (lastIndexOf(inspection, Boolean) ?? -1) + 1],
    ['pass', numberOf(link.pass), execution?.passes ?? 0],
    ['part', numberOf(link.part), selected?.parts.length ?? 0],
    ['step', link.step, selected?.explanation?.steps.length ?? 0],
  ];
  for (const [name, asked = 0, most] of counts) {
    if (asked > most)
      sentences.push(`The link asks for ${name} ${asked}, but there are only ${most}.`);
  }
  return sentences.join(' ') || undefined;
}
