import type { Metadata } from "next";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { CopyButton } from "@/app/_components/copy-button";
import { PageHeading } from "@/app/_components/page-heading";
import { Section } from "@/app/_components/section";
import { openApiDocument } from "@/lib/api/openapi";
import { examplesFor } from "./examples";
import { OperationView } from "./operation-view";

export const metadata: Metadata = {
  title: "API",
  description: "The HTTP API's reference, with examples for curl, pandas, R, Excel, Google Sheets and assistants.",
};

/** The examples name this server as the reader reached it, if that looks like a host at all. */
async function ownAddress(): Promise<string> {
  const sent = await headers();
  const host = sent.get("host") ?? "";
  return `${sent.get("x-forwarded-proto") === "https" ? "https" : "http"}://${/^[\w.:[\]-]+$/.test(host) ? host : "127.0.0.1:3000"}`;
}

export default async function DevelopersPage(): Promise<ReactNode> {
  const { info, paths } = openApiDocument();
  return (
    <>
      <PageHeading title="API">
        {info.description} It needs no key, and pages on any origin may call its GET routes. A wrong parameter is a 400
        and something unpublished a 404, each with the cause in <code>detail</code>. This page is made from{" "}
        <a href="/api/v1/openapi.json">openapi.json</a>.
      </PageHeading>
      <div className="grid gap-5 lg:grid-cols-2">
        {examplesFor(await ownAddress()).map(({ name, code, note }) => (
          <Section key={name} title={name} aside={<CopyButton text={code} label="Copy" />}>
            <pre
              data-example={name}
              className="rounded-md bg-wash p-3 text-[0.8125rem] wrap-anywhere whitespace-pre-wrap"
            >
              {code}
            </pre>
            {note && <p className="note">{note}</p>}
          </Section>
        ))}
      </div>
      <Section title="Routes">
        {Object.entries(paths).flatMap(([path, methods], index) =>
          Object.values(methods).map((operation) => (
            <OperationView key={path} path={path} operation={operation} open={index === 0} />
          )),
        )}
      </Section>
    </>
  );
}
