const STAND_INS: Record<string, [sign: string, name: string]> = {
  ' ': ['␣', 'blank'],
  '\u00a0': ['⍽', 'no-break space'],
  '\ufffd': ['·', 'no character by itself'],
  '\u00ad': ['‐', 'soft hyphen'],
};

/** A character, or a sign for one that cannot be seen. */
export function Glyph({ of: character }: { of: string }) {
  const standIn = /\p{Cc}/u.test(character) ? ['▫', 'control character'] : STAND_INS[character];
  if (!standIn) return <>{character}</>;
  return (
    <span class="muted" role="img" aria-label={standIn[1]} title={standIn[1]}>
      {standIn[0]}
    </span>
  );
}
