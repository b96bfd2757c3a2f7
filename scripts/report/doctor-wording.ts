import type { DiagnosedItem, Diagnosis, ItemStatus, Problem, Sighting } from "../project/doctor/diagnosis.ts";
import { worded } from "../util/message.ts";

/** A diagnosis with its messages in words, under the published keys: a suggestion is `mend` there. */
export interface WordedDiagnosis extends Omit<Diagnosis, "items" | "problems"> {
  items: WordedItem[];
  problems: WordedProblem[];
}

export interface WordedItem extends Omit<DiagnosedItem, "providers"> {
  providers: Record<string, WordedStatus>;
}

export interface WordedStatus extends Pick<ItemStatus, "status" | "as"> {
  sightings: WordedSighting[];
  reason?: string;
  mend?: string;
}

export interface WordedSighting extends Omit<Sighting, "reason"> {
  reason?: string;
}

export interface WordedProblem extends Omit<Problem, "message" | "suggestion"> {
  message: string;
  mend: string;
}

export function wordedDiagnosis(diagnosis: Diagnosis): WordedDiagnosis {
  return { ...diagnosis, items: diagnosis.items.map(wordedItem), problems: diagnosis.problems.map(wordedProblem) };
}

function wordedItem(item: DiagnosedItem): WordedItem {
  const providers = Object.entries(item.providers).map(([id, status]) => [id, wordedStatus(status)]);
  return { ...item, providers: Object.fromEntries(providers) };
}

function wordedStatus({ reason, suggestion, ...rest }: ItemStatus): WordedStatus {
  return {
    ...rest,
    sightings: rest.sightings.map(wordedSighting),
    ...(reason && { reason: worded(reason) }),
    ...(suggestion && { mend: worded(suggestion) }),
  };
}

function wordedSighting({ path, via, scope, name, state, reason, ...rest }: Sighting): WordedSighting {
  return { path, via, scope, name, state, ...(reason && { reason: worded(reason) }), ...rest };
}

function wordedProblem({ message, suggestion, ...rest }: Problem): WordedProblem {
  return { ...rest, message: message ? worded(message) : "", mend: suggestion ? worded(suggestion) : "" };
}
