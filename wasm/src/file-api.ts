import { type Bindings, requireRoom, unwrap } from './bindings.js';
import * as check from './check.js';
import type { FileEngine, FileLayout, ReadOptions } from './file-types.js';

/** Writing takes the options of reading too, so that a file's `format` can be handed back. */
const OPTION_NAMES = new Set([
  'encoding',
  'layout',
  'sequenceNumbers',
  'codePage',
  'listing',
  'longSource',
]);

function fileOptions(options: ReadOptions): ReadOptions {
  check.checkNames(check.record('The options', options), OPTION_NAMES);
  return {
    encoding: check.shortText('encoding', options.encoding ?? ''),
    layout: check.shortText('layout', options.layout ?? '') as FileLayout,
    sequenceNumbers: check.optional('sequenceNumbers', options.sequenceNumbers, check.flag),
    codePage: check.shortText('codePage', options.codePage ?? ''),
    listing: check.optional('listing', options.listing, check.flag),
    longSource: check.flag('longSource', options.longSource ?? false),
  };
}

export function fileApi(bindings: Bindings): FileEngine {
  // One past the limit is enough to be refused, and more might not fit the module's memory.
  const mostToCopy = bindings.largestFile() + 1;
  return {
    readFile(bytes, options = {}) {
      if (!ArrayBuffer.isView(bytes)) {
        throw check.expected('The file', 'a Uint8Array', bytes);
      }
      const length = Math.min(bytes.byteLength, mostToCopy);
      requireRoom(bindings, 'the file', length);
      const view = new Uint8Array(bytes.buffer, bytes.byteOffset, length);
      return unwrap(bindings.readFile(view, fileOptions(options)));
    },

    readListing(givenText) {
      const text = check.text('The text', givenText).slice(0, mostToCopy);
      requireRoom(bindings, 'the text', text.length);
      return unwrap(bindings.readListing(text)).listing ?? null;
    },

    writeFile(givenText, options = {}) {
      const text = check.text('The text', givenText).slice(0, mostToCopy);
      requireRoom(bindings, 'the text', text.length);
      return unwrap(bindings.writeFile(text, fileOptions(options)));
    },
  };
}
