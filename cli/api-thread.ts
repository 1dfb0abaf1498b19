import { apiReply } from "@/lib/server/serve-api";
import { answerRequests } from "@/lib/server/thread";
import { readSettings } from "@/lib/settings/environment";
import { openReader } from "@/lib/store/reader";

const reader = openReader(readSettings().dataFolder);
answerRequests((request) => apiReply(reader, request));
