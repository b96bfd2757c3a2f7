import { isMap } from "../../../util/values.ts";
import { openShared } from "../../write/shared-file.ts";
import { type Hashes, keyOf, type Records, type Written } from "../lock.ts";
import { isWholeUnit, type PartUnit, recordOf, slotOfItem, type Unit, valuesOf } from "../output.ts";
import { valuesAt } from "../plan/part-text.ts";
import { placeOf, type Root } from "../project.ts";
import { hashesOf, hashOfValue, ITSELF, readTree } from "../tree.ts";

/**
 * The records with what is now in these units' places standing in for them, since the source was made from it. It stays
 * as it is until the source changes.
 */
export function withAdopted(where: Root, { lock, state }: Records, units: readonly Unit[]): Records {
  const adopted = units.flatMap((unit) => adoption(where, unit) ?? []);
  const replaced = (old: Written[], fresh: Written[]): Written[] => [
    ...old.filter((one) => !fresh.some((other) => keyOf(other) === keyOf(one))),
    ...fresh,
  ];
  return {
    lock: { ...lock, outputs: replaced(lock.outputs, adopted) },
    state: { ...state, outputs: replaced(state.outputs, adopted) },
  };
}

function adoption(where: Root, unit: Unit): Written | undefined {
  const absolute = placeOf(where, unit.path);
  if (!absolute) return undefined;
  const record = isWholeUnit(unit) ? { ...recordOf(unit), hashes: hashesOf(unit.files) } : recordOf(unit);
  const adopted = isWholeUnit(unit) ? hashesOf(readTree(absolute)) : standIns(where, unit, record);
  return Object.keys(adopted).length > 0 ? { ...record, adopted, imported: true } : undefined;
}

function standIns({ root, scope }: Root, unit: PartUnit, record: Written): Hashes {
  const there = valuesAt(openShared(root, unit.path, scope === "user").text, record);
  if (unit.type !== "list") return Object.fromEntries(there.map((value) => [ITSELF, hashOfValue(value)]));
  return Object.fromEntries(
    valuesOf(unit).flatMap((value) => {
      const alike = there.findIndex((one) => hashOfValue(one) === hashOfValue(value));
      const index =
        alike >= 0
          ? alike
          : there.findIndex(
              (one) => actionsOf(one).length > 0 && actionsOf(one).join("\0") === actionsOf(value).join("\0"),
            );
      return index < 0 ? [] : [[slotOfItem(hashOfValue(value)), hashOfValue(there.splice(index, 1)[0])]];
    }),
  );
}

/** What the hooks in an item run. It tells one item from another whatever a conversion did to the rest. */
function actionsOf(value: unknown, key = ""): string[] {
  if (typeof value === "string")
    return ["command", "bash", "url", "prompt"].includes(key) ? [value.replace(/\$\{?\w+_DIR\}?|"/g, "")] : [];
  if (Array.isArray(value)) return value.flatMap((item) => actionsOf(item, key));
  return isMap(value) ? Object.entries(value).flatMap(([name, member]) => actionsOf(member, name)) : [];
}
