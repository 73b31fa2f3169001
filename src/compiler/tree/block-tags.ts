interface BlockTag {
  /** Its class, which gives its look. */
  style: string;
  /** A `numbered` block shows its number. A `referable` one has a number only for \ref. */
  counting?: 'numbered' | 'referable';
}

/** The tags that show a titled block. */
export const BLOCK_TAGS = new Map<string, BlockTag>(
  Object.entries({
    Definition: { style: 'definition', counting: 'numbered' },
    Example: { style: 'example', counting: 'numbered' },
    Theorem: { style: 'theorem', counting: 'numbered' },
    Lemma: { style: 'theorem', counting: 'numbered' },
    Corollary: { style: 'theorem', counting: 'numbered' },
    Proposition: { style: 'theorem', counting: 'numbered' },
    Proof: { style: 'proof', counting: 'referable' },
    Pitfall: { style: 'pitfall', counting: 'referable' },
    Derivation: { style: 'derivation', counting: 'referable' },
    Aside: { style: 'aside' },
  } as const),
);
