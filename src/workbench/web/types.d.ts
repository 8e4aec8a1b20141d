// What the JSON routes answer, as far as the page reads it. docs/workbench.md describes them.

export interface Answer {
  status: "ok" | "none" | "unknown-words" | "limit" | "error";
  message?: string;
  unknown?: string[];
}

export interface Place {
  file: string;
  line: number;
  last_line: number;
}

export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  help: string | null;
  source: Place | null;
}

export interface Grammar extends Answer {
  names: string[];
  version: number;
  diagnostics: Diagnostic[];
  starts: string[];
  targets: string[];
  suites: string[];
}

export type Avm =
  | { is: "text"; text: string }
  | { is: "tag"; tag: number; value: Avm | null }
  | { is: "list"; items: Avm[]; tail: Avm | null }
  | { is: "term"; name: string; items: Avm[] }
  | { is: "record"; kind: string | null; features: [string, Avm][] };

export interface TreeNode {
  label: string;
  words: string;
  parent: number | null;
  origin: string | null;
  source: Place | null;
  matrix: Avm | null;
}

export interface Reading extends Answer {
  readings: number;
  exact: boolean;
  reading: number;
  cost: number;
  waiting: string[];
  svg: string;
  nodes: TreeNode[];
  meaning: Avm;
}

export interface Sentences extends Answer {
  sentences: string[];
  more: boolean;
  failed?: string | null;
  reasons?: string[];
}

export interface Text extends Answer {
  text: string;
}

export interface Point {
  depth: number;
  text: string;
  sources: Place[];
}

export interface Explanation extends Answer {
  points?: Point[];
}

export interface Paradigm {
  lemma: string;
  category: string;
  source: Place;
  forms: { form: string; slot: string | null; matrix: Avm }[];
}

export interface Paradigms extends Answer {
  paradigms: Paradigm[];
}

export interface Figures {
  path: string[];
  items: number;
  good: number;
  covered: number;
  bad: number;
  overgenerated: number;
  round_trips: number;
  regenerated: number;
  ambiguity: number | null;
  failed: number;
}

export interface Item {
  suite: string;
  sentence: string;
  start: string | null;
  judgement: "good" | "bad" | "unjudged";
  phenomena: string[][];
  gap: string | null;
  problems: string[];
}

export interface Progress extends Answer {
  done: number;
  items: number;
}

export interface Coverage extends Answer {
  report: { summary: string; coverage: Figures[]; items: Item[] };
}
