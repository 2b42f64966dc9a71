/** Finds out where an address leads, and whether all of it can be honoured. */

import {
  type DecodedLink,
  type Inspection,
  LINK_DEFAULTS,
  LinkError,
  linkFormat,
  type Settings,
} from 'rexxlens';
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

/** Says what a link asks for that the page is not showing. */
export function describeShortfall(link: DecodedLink, inspection: Inspection): string | undefined {
  const sentences = [];
  if (link.ignored.length > 0) {
    const names = link.ignored.slice(0, 5).map(linkFormat.quote).join(', ');
    sentences.push(`RexxLens does not know this part of the link, and has ignored it: ${names}.`);
  }
  const clauses = inspection.clauses.length;
  if (link.clause !== undefined && link.clause >= clauses) {
    sentences.push(`The link asks for clause ${link.clause + 1}, but there are only ${clauses}.`);
  }
  const steps = inspection.selected?.explanation?.steps.length ?? 0;
  if (link.step !== undefined && link.step > steps) {
    sentences.push(`The link asks for step ${link.step}, but there are only ${steps}.`);
  }
  return sentences.join(' ') || undefined;
}
