-- SQLite cannot drop NOT NULL from newValue, so the table is rebuilt.
CREATE TABLE "new_Revision" (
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
INSERT INTO "new_Revision" SELECT "id", "series", "date", "oldValue", "newValue", "oldBatchId", "newBatchId" FROM "Revision";
DROP TABLE "Revision";
ALTER TABLE "new_Revision" RENAME TO "Revision";
CREATE INDEX "Revision_series_date_idx" ON "Revision"("series", "date");

CREATE TABLE "Gap" (
    "source" TEXT NOT NULL,
    "feed" TEXT NOT NULL,
    "series" TEXT NOT NULL,
    "first" TEXT NOT NULL,
    "last" TEXT NOT NULL,

    PRIMARY KEY ("source", "feed", "series", "first")
);

ALTER TABLE "Period" ADD COLUMN "recheckedAt" TEXT;
ALTER TABLE "SourceState" ADD COLUMN "yearsDone" INTEGER NOT NULL DEFAULT 0;
ALTER TABLE "SourceState" ADD COLUMN "yearsPlanned" INTEGER NOT NULL DEFAULT 0;

-- A store that had given up on H.15's CSV download has yet to try the release zip.
UPDATE "SourceState" SET "missingDays" = 0, "lastMissingDay" = NULL WHERE "id" = 'frb-h15';
