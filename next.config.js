/** @type {import("next").NextConfig} */
const config = {
  serverExternalPackages: ["libsql"],
  poweredByHeader: false,
  images: { unoptimized: true },
  // Titles go in the head for every client, so that one rendering serves all.
  htmlLimitedBots: /.*/,
  // `npm run typecheck` does this, and a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  // The server in front compresses each page once, whole, which takes a third of the time.
  compress: false,
  experimental: {
    // An installed package may be read-only.
    isrFlushToDisk: false,
    // So that a stack trace or a profile names our functions.
    serverMinification: false,
  },
};

export default config;
