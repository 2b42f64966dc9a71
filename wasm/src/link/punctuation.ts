/** What chat and mail programs leave on the end of a link: the sentence's own marks, and markup. */
const TRAILING = /[.,;:!?)\]>'"`*_~\s\p{Pf}…。、，）]{1,8}$/u;

export function withoutTrailingPunctuation(text: string): string {
  return text.replace(TRAILING, '');
}
