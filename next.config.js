/** @type {import("next").NextConfig} */
const config = {
  serverExternalPackages: ["libsql"],
  poweredByHeader: false,
  images: { unoptimized: true },
  // Titles go in the head for every client, so that one rendering serves all.
  htmlLimitedBots: /.*/,
  // `npm run typecheck` does this, and a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  // An installed package may be read-only.
  experimental: { isrFlushToDisk: false },
};

export default config;
