import type { Glue } from '../bindings.js';

/** Emscripten's glue, which scripts/build-module.sh puts beside this file. */
declare const glue: Glue;
export default glue;
