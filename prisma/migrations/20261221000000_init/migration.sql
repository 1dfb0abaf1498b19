-- WITHOUT ROWID keeps each series together on disk, in date order.
CREATE TABLE "Observation" (
    "series" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "value" REAL NOT NULL,
    "batchId" INTEGER NOT NULL,

    PRIMARY KEY ("series", "date"),
    CONSTRAINT "Observation_batchId_fkey" FOREIGN KEY ("batchId") REFERENCES "Batch" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
) WITHOUT ROWID;

CREATE TABLE "Series" (
    "id" TEXT NOT NULL PRIMARY KEY
);

CREATE TABLE "Batch" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "origin" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "retrievedAt" TEXT NOT NULL,
    "requests" INTEGER NOT NULL DEFAULT 0,
    "error" TEXT
);

CREATE TABLE "Revision" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "series" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "oldValue" REAL NOT NULL,
    "newValue" REAL NOT NULL,
    "oldBatchId" INTEGER NOT NULL,
    "newBatchId" INTEGER NOT NULL,
    CONSTRAINT "Revision_oldBatchId_fkey" FOREIGN KEY ("oldBatchId") REFERENCES "Batch" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Revision_newBatchId_fkey" FOREIGN KEY ("newBatchId") REFERENCES "Batch" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE TABLE "Period" (
    "source" TEXT NOT NULL,
    "feed" TEXT NOT NULL,
    "year" INTEGER NOT NULL,
    "count" INTEGER NOT NULL,
    "newest" TEXT,
    "finished" BOOLEAN NOT NULL,

    PRIMARY KEY ("source", "feed", "year")
);

CREATE TABLE "SourceState" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "startedAt" TEXT,
    "lastSuccess" TEXT,
    "lastFailure" TEXT,
    "error" TEXT,
    "errorKind" TEXT,
    "missingDays" INTEGER NOT NULL DEFAULT 0,
    "lastMissingDay" TEXT
);

CREATE TABLE "DataVersion" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "version" INTEGER NOT NULL
);

CREATE INDEX "Batch_source_retrievedAt_idx" ON "Batch"("source", "retrievedAt");

CREATE INDEX "Revision_series_date_idx" ON "Revision"("series", "date");

INSERT INTO "DataVersion" ("id", "version") VALUES (1, 0);
