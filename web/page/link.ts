// A link's fragment is `#v1=`, then the work as JSON, deflated, in base64url.

import { fromBase64, packed, toBase64Url, unpacked } from "./bytes";
import { Trouble } from "./compiler";
import { say } from "./words";
import { deserialize, serialize, type Work } from "./work";

export async function linkTo(work: Work) {
  const fragment = `#v1=${toBase64Url(await packed(serialize(work), "deflate"))}`;
  return new URL(fragment, location.href).href;
}

/** There is none if the fragment is not of this kind. */
export async function workIn(fragment: string) {
  const [, version, data] = fragment.match(/^#v(\d+)=(.*)/) ?? [];
  if (!version) return;
  if (version !== "1") throw new Trouble(say("linkIsNewer"));
  try {
    return deserialize(new TextDecoder().decode(await unpacked(fromBase64(data), "deflate")));
  } catch {
    throw new Trouble(say("linkIsBroken"));
  }
}
