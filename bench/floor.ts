import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PACKAGE_ROOT } from "@/lib/runtime/installation";
import { runNode, type Server, withNodeServer } from "./processes";

const NEXT = join(PACKAGE_ROOT, "node_modules", "next", "dist", "bin", "next");
const DYNAMIC = 'export const dynamic = "force-dynamic";';

const BARE_APP = {
  "app/layout.js": "export default function Layout({ children }) { return <html><body>{children}</body></html>; }",
  "app/page.js": `${DYNAMIC} export default function Page() { return <p>{Date.now()}</p>; }`,
  "app/api/route.js": `${DYNAMIC} export function GET() { return Response.json({ now: Date.now() }); }`,
};

/** Builds and serves the least that Next can do for a request: a dynamic page at `/` and a route at `/api`. */
export async function withFloor<T>(scratch: string, work: (server: Server) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(scratch, "floor-"));
  for (const [path, source] of Object.entries(BARE_APP)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), source);
  }
  symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  await runNode([NEXT, "build", "--webpack", folder], folder);
  return withNodeServer([NEXT, "start", folder, "--port", "0", "--hostname", "127.0.0.1"], folder, work);
}
