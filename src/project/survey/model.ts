/** What a conversion did to each object of its input: plain data, from which a report is made without the trees. */

/** Lines of one file that follow each other. */
export interface Excerpt {
  file: string;
  line: number;
  text: string;
}

/** The code of one object, with its passwords masked. */
export interface Listing {
  source: Excerpt[];
  converted: Excerpt[];
  /** Lines that match, rising on both sides. Each side counts its lines from 0, through all its excerpts. */
  anchors: [source: number, converted: number][];
  /** How many lines of the two sides were left out for their bulk. */
  omittedLines: number;
}

export interface Change {
  kind: 'name' | 'rows' | 'cursors' | 'outputs' | 'result' | 'collection' | 'errors';
  text: string;
}

/** How an application called a routine, and how it must now. */
export interface Call {
  before: string;
  after: string;
  changes: Change[];
  signature?: CallSignature;
}

export interface CallField {
  name: string;
  /** Empty where it is that of a column which the input lacks. */
  type: string;
  /** A composite type, or an array of one. */
  isRow?: boolean;
}

/** What the code for a driver is made from. */
export interface CallSignature {
  /** One for each `?` of the new call. */
  inputs: CallField[];
  gives: 'nothing' | 'value' | 'rows' | 'outputs';
  /** The value, or the columns of the one row of outputs. */
  outputs: CallField[];
}

export interface SurveyedObject {
  id: string;
  kind: string;
  name: string;
  schema: string;
  file: string;
  line: number;
  lines: number;
  /** Its names in the source and in the output, as `keyOf` gives them. */
  keys: string[];
  /** The ids of the objects that its converted code names. */
  uses: string[];
  call?: Call;
  /** It is test code, and is not deployed. */
  isTest?: boolean;
  listing: Listing;
}

/** Where the lines of an object begin. They go on to the next boundary. */
export interface Boundary {
  line: number;
  column: number;
  id: string;
}

export interface SurveyedFile {
  /** The name of its converted file. */
  output?: string;
  boundaries: Boundary[];
  passwords: string[];
  /** By their numbers, the lines that hold a password, with that masked. */
  maskedLines: Map<number, string>;
}

export interface Survey {
  /** The absolute path of the folder that holds all the input. Files are named from there, with forward slashes. */
  root: string;
  dialects: ('tsql' | 'oracle')[];
  /** Those that the output creates. */
  extensions: string[];
  files: Map<string, SurveyedFile>;
  objects: SurveyedObject[];
}
