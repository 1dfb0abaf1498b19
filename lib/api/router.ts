import { calculatorNamed } from "@/lib/calculators/registry";
import { invalid, quoted, unavailable } from "@/lib/core/refusal";
import type { Snapshot } from "@/lib/store/reader";
import { checkNames, type Parameters } from "@/lib/parameters/text";
import { openApiDocument } from "./openapi";
import { type Content, jsonContent } from "@/lib/operations/operation";
import { OPERATIONS } from "@/lib/operations";

const OPENAPI_PATH = "/api/v1/openapi.json";
const BY_PATH = new Map(OPERATIONS.map((operation) => [operation.path, operation]));

export function parametersOf(search: URLSearchParams): Parameters {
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
  const operation = BY_PATH.get(pathname) ?? BY_PATH.get(`${folder}/{id}`);
  if (operation) return operation.respond(store, parameters, id, address);
  if (folder === "/api/v1/calculators") calculatorNamed(id);
  throw unavailable(`There is no route ${quoted(pathname)}. ${OPENAPI_PATH} lists them all.`);
}
