import type { Operation } from "@/lib/operations/operation";
import { href } from "@/lib/parameters/text";

const OUTSIDE_V1: Readonly<Record<string, string>> = { health: "/api/health", "rate/list": "/rate/list" };

export function pathOf({ name }: Pick<Operation, "name">): string {
  return OUTSIDE_V1[name] ?? `/api/v1/${name}`;
}

export function exampleOf({ name, example: { id = "", ...query } = {} }: Operation): string {
  return href(pathOf({ name }).replace("{id}", id), query);
}
