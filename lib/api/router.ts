import { calculatorNamed } from "@/lib/calculators/registry";
import { invalid, quoted, unavailable } from "@/lib/core/refusal";
import { OPERATIONS } from "@/lib/operations";
import { type Content, jsonContent, respond } from "@/lib/operations/operation";
import { checkNames, type TextParameters } from "@/lib/parameters/text";
import type { Snapshot } from "@/lib/store/reader";
import { openApiDocument } from "./openapi";
import { pathOf } from "./paths";

const OPENAPI_PATH = "/api/v1/openapi.json";
const BY_PATH = new Map(OPERATIONS.filter(({ takesFile }) => !takesFile).map((each) => [pathOf(each), each]));

export function parametersOf(search: URLSearchParams): TextParameters {
  const names = new Set<string>();
  for (const name of search.keys()) {
    if (names.has(name)) throw invalid(`${quoted(name)} is given more than once.`);
    names.add(name);
  }
  return Object.fromEntries(search);
}

/** Answers a GET, or throws the refusal that explains why not. */
export function route(store: Snapshot, address: URL): Content {
  const { pathname, searchParams } = address;
  const parameters = parametersOf(searchParams);
  if (pathname === OPENAPI_PATH) {
    checkNames(parameters, []);
    return jsonContent(openApiDocument());
  }
  const [, folder = "", id = ""] = /^(.*)\/([^/]*)$/.exec(pathname) ?? [];
  const [exact, withId] = [BY_PATH.get(pathname), BY_PATH.get(`${folder}/{id}`)];
  if (exact) return respond(exact, store, parameters, { address });
  if (withId)
    return respond(withId, store, parametersOf(new URLSearchParams([["id", id], ...searchParams])), { address });
  if (folder === "/api/v1/calculators") calculatorNamed(id);
  if (/^\/api\/v1\/calculators\/[^/]+\/list$/.test(pathname))
    throw invalid("A list is sent by POST, with the file as the body.");
  throw unavailable(`There is no route ${quoted(pathname)}. ${OPENAPI_PATH} lists them all.`);
}
