/** Follows a hook's steps, to find what gets out of it and what it has said by the time of each exit. */

import {
  type CodeStep,
  DEEPEST,
  type Move,
  type Print,
  STDERR,
  STDOUT,
  type Statuses,
  type StatusFate,
} from "./steps.ts";

export interface TracedExit {
  status: number | undefined;
  fate: StatusFate;
  /** Whether anything may have gone to each stream on the way here. */
  hasOutput: boolean;
  hasReason: boolean;
  /** What it prints, or hands to a function, in the branch that it ends. */
  words: string;
  /** The test that leads to that branch. */
  condition: string;
  isInHandler: boolean;
}

export interface CodeTrace {
  /** What reaches the hook's standard output. `isCertain` is for what is printed on every run that gets so far. */
  output: (Print & { isCertain: boolean })[];
  exits: TracedExit[];
  /** Whether every step was followed. */
  isComplete: boolean;
}

/** One way through the code. */
interface Path extends Omit<TracedExit, "status"> {
  /** For each open stream, the hook's own stream that it leads to. */
  streams: ReadonlyMap<number, number>;
  functions: Map<string, CodeStep[]>;
  /** The functions that it is in. */
  calls: readonly string[];
  returnExits: boolean;
  isCertain: boolean;
  hasEnded: boolean;
  depth: number;
}

const MOST_STEPS = 100_000;
const MOST_WORDS = 1000;

export function traceOf(steps: readonly CodeStep[]): CodeTrace {
  const trace: CodeTrace = { output: [], exits: [], isComplete: true };
  let left = MOST_STEPS;

  function follow(some: readonly CodeStep[], path: Path): void {
    for (const step of some) if (step.is === "function") path.functions.set(step.name, step.steps);
    for (const step of some) {
      trace.isComplete &&= left-- > 0 && path.depth < DEEPEST * 2;
      if (trace.isComplete) take(step, path);
    }
  }

  /** Follows `some` on a path of their own, and gives that. What they said counts afterwards unless they surely exit. */
  function enter(some: readonly CodeStep[], path: Path, changes: Partial<Path>): Path {
    const inner = { ...path, hasEnded: false, depth: path.depth + 1, ...changes };
    follow(some, inner);
    if (!inner.hasEnded) addSaid(path, inner);
    return inner;
  }

  /** As `enter`, for steps that are always taken. */
  function pass(some: readonly CodeStep[], path: Path, changes: Partial<Path>): Path {
    const inner = enter(some, path, changes);
    path.words = inner.words;
    path.hasEnded ||= inner.hasEnded;
    return inner;
  }

  function exit(statuses: Statuses, path: Path): void {
    const { fate, hasOutput, hasReason, words, condition, isInHandler } = path;
    for (const status of statuses)
      trace.exits.push({ status, fate, hasOutput, hasReason, words, condition, isInHandler });
    path.hasEnded = true;
  }

  function take(step: CodeStep, path: Path): void {
    switch (step.is) {
      case "print": {
        const stream = path.streams.get(step.stream);
        if (stream === STDOUT) trace.output.push({ ...step, isCertain: path.isCertain });
        path.hasOutput ||= stream === STDOUT;
        path.hasReason ||= stream === STDERR;
        if (stream !== undefined) path.words = withWords(path, step.text);
        break;
      }
      case "unseen":
        path.hasReason ||= step.hasSucceeded
          ? path.streams.get(STDOUT) === STDERR
          : [...path.streams.values()].includes(STDERR);
        break;
      case "exit":
      case "return":
        if (step.is === "exit" || path.returnExits) exit(step.statuses, path);
        break;
      case "redirect":
        if (step.steps) pass(step.steps, path, { streams: moved(path.streams, step.moves) });
        else path.streams = moved(path.streams, step.moves);
        break;
      case "branch": {
        const { condition, isHandler } = step;
        const isInHandler = path.isInHandler || isHandler;
        // In `test && echo … && exit 1`, the words are in the link before.
        const words = /^(?:echo|printf) /.test(condition) ? condition : "";
        enter(step.steps, path, { condition, isInHandler, isCertain: false, words });
        break;
      }
      case "call": {
        const body = path.functions.get(step.name);
        if (!body) follow(step.otherwise, path);
        else if (!path.calls.includes(step.name)) {
          const calls = [...path.calls, step.name];
          // A function may return early, so what it prints is not certain.
          const changes = { calls, returnExits: !!step.exits, isCertain: false, words: withWords(path, step.text) };
          pass(body, path, changes);
        }
        break;
      }
      case "process": {
        const fate = path.fate === "kept" ? step.fate : path.fate;
        const before = trace.exits.length;
        const last = enter(step.steps, path, {
          fate,
          functions: new Map(path.functions),
          calls: [],
          returnExits: false,
        });
        // Its exits do not end the hook, so what it said before any of them counts too.
        for (const end of [last, ...trace.exits.slice(before)]) addSaid(path, end);
        break;
      }
    }
  }

  follow(steps, {
    streams: new Map([STDOUT, STDERR].map((stream) => [stream, stream])),
    functions: new Map(),
    calls: [],
    fate: "kept",
    words: "",
    condition: "",
    depth: 0,
    isCertain: true,
    returnExits: false,
    hasEnded: false,
    hasOutput: false,
    hasReason: false,
    isInHandler: false,
  });
  return trace;
}

function addSaid(path: Path, said: Pick<TracedExit, "hasOutput" | "hasReason">): void {
  path.hasOutput ||= said.hasOutput;
  path.hasReason ||= said.hasReason;
}

function withWords({ words }: Path, more: string): string {
  return `${words.slice(-MOST_WORDS)}\n${more.slice(0, MOST_WORDS)}`;
}

function moved(streams: Path["streams"], moves: readonly Move[]): Path["streams"] {
  const after = new Map(streams);
  for (const [stream, to] of moves) {
    const target = to === "away" ? undefined : after.get(to);
    if (target === undefined) after.delete(stream);
    else after.set(stream, target);
  }
  return after;
}
