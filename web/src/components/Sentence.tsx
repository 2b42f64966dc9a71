/** A sentence of the engine's, which puts code in backticks. */
export function Sentence({ text }: { text: string }) {
  return text.split(/`([^`]*)`/).map((part, at) => (at % 2 ? <code key={at}>{part}</code> : part));
}
