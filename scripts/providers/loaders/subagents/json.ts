import { isMap } from "../../../util/values.ts";
import { decodeUtf8, withoutMark } from "../decode.ts";
import { type Loader, unread } from "../reading.ts";
import { unobserved } from "../skills/documented.ts";
import { parseJson } from "../yaml/engines.ts";

/** For a host that nobody has watched parse JSON. Bad syntax is reported earlier, so only comments fail here. */
export const json: Loader = {
  read(bytes) {
    const value = parseJson(withoutMark(decodeUtf8(bytes)))?.value;
    return isMap(value) ? { fields: value, body: "" } : unread("not-a-map", "");
  },
  identify: unobserved.identify,
};
