import { type CallToolResult, McpServer, type StandardSchemaWithJSON } from "@modelcontextprotocol/server";
import { serveStdio } from "@modelcontextprotocol/server/stdio";
import { messageOf, Refusal } from "@/lib/core/refusal";
import { type Tool, TOOLS } from "@/lib/operations/tools";
import { VERSION } from "@/lib/runtime/installation";
import { say } from "../output";
import { readStore } from "../with-store";

const INSTRUCTIONS = [
  "Risk-free interest rates from official publishers, with their evidence. Use these tools instead of recalling a rate.",
  "Rates are percent a year. Cite a figure with its date and publisher, and pass on every warning.",
  "The store holds end-of-day figures as of its last sync, so the date of an answer may be before today.",
].join(" ");

/** Each tool checks its own arguments, and names the cause better than the SDK can. */
function describedOnly({ input }: Tool): StandardSchemaWithJSON {
  return { "~standard": { ...input["~standard"], validate: (value) => ({ value }) } };
}

/** The store is opened for each call, so that a client which stays for weeks never holds an old file. */
async function call(tool: Tool, args: unknown): Promise<CallToolResult> {
  try {
    const text = JSON.stringify(await readStore((store) => tool.call(store, args)));
    return { content: [{ type: "text", text }], structuredContent: JSON.parse(text) };
  } catch (error) {
    return {
      content: [{ type: "text", text: error instanceof Refusal ? error.detail : messageOf(error) }],
      isError: true,
    };
  }
}

function newServer(): McpServer {
  const server = new McpServer({ name: "riskfree", version: VERSION }, { instructions: INSTRUCTIONS });
  for (const [name, tool] of Object.entries(TOOLS)) {
    const config = {
      description: tool.description,
      inputSchema: describedOnly(tool),
      outputSchema: tool.output,
      annotations: { readOnlyHint: true, openWorldHint: false },
    };
    server.registerTool(name, config, (args) => call(tool, args));
  }
  return server;
}

/** Ends when the client closes standard input. */
export async function mcp(): Promise<void> {
  // A new store gets its starter here, and not in several calls at once.
  await readStore(() => undefined);
  if (process.stdin.isTTY) say("This is for an MCP client to start. It is waiting on standard input; Ctrl+C ends it.");
  serveStdio(newServer, { onerror: (error) => say(error.message) });
}
