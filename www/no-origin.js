// A page in a sandboxed frame, or opened from a folder, has no origin and may not load the files
// beside it. The single file needs none. This script is inline, as WebKit would not even load it.
import { isSandboxed } from "./place.js";

if (isSandboxed() || location.protocol === "file:") location.replace(`bpps.html${location.search}${location.hash}`);
