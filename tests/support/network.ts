import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { createServer as createTlsServer } from "node:tls";
import { generate } from "selfsigned";
import { onTestFinished } from "vitest";
import { newFolder } from "./scratch";

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `127.0.0.1:${server.address().port}`;
}

/** Joins a socket to a port of this machine, and to nothing else. */
function splice(socket, port) {
  const upstream = connect(Number(port), "127.0.0.1");
  for (const end of [socket, upstream]) end.on("error", () => [socket, upstream].forEach((each) => each.destroy()));
  socket.pipe(upstream).pipe(socket);
}

/** A proxy that wants `user:password`, and echoes a wrong one as a careless proxy might. */
export async function startProxy(credentials) {
  const seen = [];
  const offered = ({ headers }) => Buffer.from(headers["proxy-authorization"]?.slice(6) ?? "", "base64").toString();
  const server = createServer((asked, response) => {
    if (offered(asked) !== credentials) return response.writeHead(407).end(offered(asked));
    seen.push(asked.method);
    const { port, pathname, search } = new URL(asked.url);
    const options = { host: "127.0.0.1", port, path: pathname + search, method: asked.method };
    asked.pipe(request(options, (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers))));
  });
  server.on("connect", (asked, socket) => {
    if (offered(asked) !== credentials) return socket.on("error", () => {}).end("HTTP/1.1 407 Who is it\r\n\r\n");
    seen.push(asked.method);
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    splice(socket, asked.url.split(":")[1]);
  });
  return { host: await listening(server), seen };
}

/** Serves a local address over TLS, under a root that no machine trusts, as a network that inspects traffic does. */
export async function behindOwnCertificate(address) {
  const options = { keyType: "ec", algorithm: "sha256" };
  const named = (value) => [{ name: "commonName", value }];
  const root = await generate(named("Test root"), { ...options, extensions: [{ name: "basicConstraints", cA: true }] });
  const leaf = await generate(named("127.0.0.1"), {
    ...options,
    ca: { key: root.private, cert: root.cert },
    extensions: [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }],
  });
  const rootFile = join(newFolder(), "root.pem");
  writeFileSync(rootFile, root.cert);
  const server = createTlsServer({ key: leaf.private, cert: leaf.cert }, (socket) =>
    splice(socket, new URL(address).port),
  );
  return { address: `https://${await listening(server)}`, rootFile };
}
