import { type Bindings, requireRoom, unwrap } from './bindings.js';
import * as check from './check.js';
import type { Interpreters } from './interpreters.js';
import { inspectionOptions } from './options.js';
import type { ExpressionEngine } from './types.js';

export function expressionApi(bindings: Bindings, interpreters: Interpreters): ExpressionEngine {
  return {
    evaluate: (expression, options = {}) =>
      unwrap(interpreters.for(options).evaluate(interpreters.source(expression))),

    explain(expression, options = {}) {
      const interpreter = interpreters.for(options);
      const workingFrom = check.position('workingFrom', options.workingFrom ?? 0);
      return unwrap(interpreter.explain(interpreters.source(expression), workingFrom));
    },

    run: (source, options = {}) =>
      unwrap(interpreters.for(options).run(interpreters.source(source))),

    inspect(source, options = {}) {
      const interpreter = interpreters.for(options);
      return unwrap(interpreter.inspect(interpreters.source(source), inspectionOptions(options)));
    },

    settings: (options = {}) => unwrap(interpreters.for(options).settings()),

    assignment(givenName, givenValue) {
      const name = check.text('The name', givenName);
      const value = check.text(`The value of ${name}`, givenValue);
      requireRoom(bindings, 'the value', name.length + value.length);
      return unwrap(bindings.assignment(name, value));
    },

    reference: () => unwrap(bindings.reference()),

    codePage: (name) => unwrap(bindings.codePage(check.shortText('codePage', name))),
  };
}
