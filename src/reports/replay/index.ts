export { replayJson } from "./json";
export { byOverrun } from "./misses";
export { replaySheets } from "./sheets";
export { POLICY_NAMES, percent, replayNotes, replayVerdict } from "./words";
