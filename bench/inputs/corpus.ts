/** The real data as it is published. The host loads each text only when a workload asks for it. */
export interface Texts {
  /** The chapters of Moby Dick. */
  chapters(): string[];
  /** English words, one a line. */
  words(): string;
}

export interface Corpus {
  /** The words of Moby Dick, in reading order. */
  novel(): string[];
  /** Moby Dick as printed, with its capitals and punctuation. */
  novelText(): string;
  /** Distinct English words. */
  wordList(): string[];
}

export function corpusOf({ chapters, words }: Texts): Corpus {
  return {
    novel: () => chapters().flatMap((text) => text.toLowerCase().match(/\p{L}+/gu) ?? []),
    novelText: () => chapters().join('\n'),
    wordList: () => words().trim().split('\n'),
  };
}
