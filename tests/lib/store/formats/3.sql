PRAGMA foreign_keys = OFF;
PRAGMA user_version = 3;
BEGIN TRANSACTION;
CREATE TABLE "Batch" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "origin" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "retrievedAt" TEXT NOT NULL,
    "requests" INTEGER NOT NULL DEFAULT 0,
    "error" TEXT
);
INSERT INTO "Batch" VALUES(1,'publisher','treasury-par','https://publisher.invalid/2024','2024-10-11T22:15:00.000Z',1,NULL);
INSERT INTO "Batch" VALUES(2,'publisher','treasury-par','https://publisher.invalid/2024','2024-10-12T01:15:00.000Z',1,NULL);
CREATE TABLE "DataVersion" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "version" INTEGER NOT NULL
, "jumpsFlagged" BOOLEAN NOT NULL DEFAULT false);
INSERT INTO "DataVersion" VALUES(1,2,1);
CREATE TABLE "Gap" (
    "source" TEXT NOT NULL,
    "feed" TEXT NOT NULL,
    "series" TEXT NOT NULL,
    "first" TEXT NOT NULL,
    "last" TEXT NOT NULL,

    PRIMARY KEY ("source", "feed", "series", "first")
);
INSERT INTO "Gap" VALUES('treasury-par','xml','us-par-10y','2024-01-01','2024-10-10');
CREATE TABLE "Jump" (
    "series" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "jumpedFrom" REAL NOT NULL,

    PRIMARY KEY ("series", "date")
);
CREATE TABLE "Observation" (
    "series" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "value" REAL NOT NULL,
    "batchId" INTEGER NOT NULL,

    PRIMARY KEY ("series", "date"),
    CONSTRAINT "Observation_batchId_fkey" FOREIGN KEY ("batchId") REFERENCES "Batch" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
) WITHOUT ROWID;
INSERT INTO "Observation" VALUES('us-par-10y','2024-10-11',4.08,2);
CREATE TABLE "Period" (
    "source" TEXT NOT NULL,
    "feed" TEXT NOT NULL,
    "year" INTEGER NOT NULL,
    "count" INTEGER NOT NULL,
    "newest" TEXT,
    "finished" BOOLEAN NOT NULL, "recheckedAt" TEXT,

    PRIMARY KEY ("source", "feed", "year")
);
INSERT INTO "Period" VALUES('treasury-par','xml',2024,1,'2024-10-11',0,NULL);
CREATE TABLE "Revision" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "series" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "oldValue" REAL NOT NULL,
    "newValue" REAL,
    "oldBatchId" INTEGER NOT NULL,
    "newBatchId" INTEGER NOT NULL,
    CONSTRAINT "Revision_oldBatchId_fkey" FOREIGN KEY ("oldBatchId") REFERENCES "Batch" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Revision_newBatchId_fkey" FOREIGN KEY ("newBatchId") REFERENCES "Batch" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
INSERT INTO "Revision" VALUES(1,'us-par-10y','2024-10-11',4.07,4.08,1,2);
INSERT INTO "Revision" VALUES(2,'us-par-10y','2024-10-10',4.09,NULL,1,2);
CREATE TABLE "Series" (
    "id" TEXT NOT NULL PRIMARY KEY
);
INSERT INTO "Series" VALUES('us-par-10y');
CREATE TABLE "SourceState" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "startedAt" TEXT,
    "lastSuccess" TEXT,
    "lastFailure" TEXT,
    "error" TEXT,
    "errorKind" TEXT,
    "missingDays" INTEGER NOT NULL DEFAULT 0,
    "lastMissingDay" TEXT
, "yearsDone" INTEGER NOT NULL DEFAULT 0, "yearsPlanned" INTEGER NOT NULL DEFAULT 0);
INSERT INTO "SourceState" VALUES('treasury-par',NULL,'2024-10-12T01:15:01.000Z',NULL,NULL,NULL,0,NULL,0,0);
CREATE INDEX "Batch_source_retrievedAt_idx" ON "Batch"("source", "retrievedAt");
CREATE INDEX "Revision_series_date_idx" ON "Revision"("series", "date");
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('DataVersion',1);
INSERT INTO "sqlite_sequence" VALUES('Batch',2);
INSERT INTO "sqlite_sequence" VALUES('Revision',2);
COMMIT;
