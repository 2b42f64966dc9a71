/** Version-1 links to a worksheet. docs/links.md defines the format. */

import { formatFragment, readFragment } from './link/fragment.js';
import { type DecodedLink, fromParameters, type Link, toParameters } from './link/worksheet.js';

export { LinkError, type LinkErrorKind } from './link/error.js';
export type { ProgramInputs } from './link/program.js';
export { type DecodedLink, LINK_DEFAULTS, type Link } from './link/worksheet.js';

/** Gives the fragment, `#v=1&…`. Rejects with a `LinkError` when no link can hold the source. */
export async function encodeLink(link: Link): Promise<string> {
  const parameters = toParameters(link);
  // Throws now what the link's reader would otherwise be told.
  fromParameters(parameters);
  return formatFragment(parameters);
}

/** Takes a whole URL or its fragment. Rejects with a `LinkError` that says what is wrong. */
export async function decodeLink(link: string): Promise<DecodedLink> {
  return fromParameters(await readFragment(link));
}
