CREATE TABLE "Jump" (
    "series" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "jumpedFrom" REAL NOT NULL,

    PRIMARY KEY ("series", "date")
);

-- The values that are already stored are searched for jumps when the store is next opened.
ALTER TABLE "DataVersion" ADD COLUMN "jumpsFlagged" BOOLEAN NOT NULL DEFAULT false;
UPDATE "DataVersion" SET "jumpsFlagged" = NOT EXISTS (SELECT 1 FROM "Observation");

-- The OIS archive is fetched once more, for the monthly terms of 2009 to 2015.
DELETE FROM "Period" WHERE "source" = 'boe-curves' AND "feed" = 'oisddata';
