import { announce, files } from "./server.mjs";

await announce(files("dist"));
