/**
 * For a field that takes REXX, which a phone's keyboard must not improve. The capital C makes
 * Preact set the attribute: the property `autocorrect` is a boolean, to which "off" is true.
 */
export const AS_TYPED = {
  autocomplete: 'off',
  autocapitalize: 'off',
  autoCorrect: 'off',
  spellcheck: false,
} as const;
