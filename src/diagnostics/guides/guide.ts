/** What `explain`, the diagnostics page and the report add to an entry of the catalogue. */
export interface Guide {
  /** Names the cause without the details of one occurrence. */
  title: string;
  /** Empty only for a code that no known input brings about. */
  examples: Example[];
}

/** The tests run each: `before` must give the code, and what follows it must work. */
export type Example = {
  /** Where a code has many causes: a word of the message, for the one that this example shows. */
  about?: string;
  /** What the reader must know to follow it. */
  situation?: string;
} & (CodeExample | CommandExample);

interface Source {
  from: 'tsql' | 'oracle';
  /** Definitions that the example needs. They are converted along with it, and not shown. */
  given?: string;
  /** The configuration that it needs. */
  settings?: Record<string, unknown>;
  /** Other files, which stand beside it and are converted with it. */
  files?: Record<string, string>;
  before: string;
}

type CodeExample = Source &
  (
    | { /** The source, changed so that the diagnostic goes. */ mended: string }
    | { /** A part of what plport writes. */ becomes: string }
    | {
        /** What to write by hand. */
        postgres: string;
        /** Statements to run before and after it, and what `psql -At` prints for all three. Model-labelled. */
        rows?: string;
        trial?: string;
        prints: string;
      }
  );

export interface CommandExample {
  /** The files of the working folder. Of some, only the size matters. */
  files: Record<string, string | Uint8Array | { bytes: number }>;
  /** What happened earlier, and is not shown: commands, and edits of files. */
  earlier?: (string | { edit: string; from: string; to: string })[];
  command: string;
  remedy: string;
}
