/** The build that the service worker keeps, which scripts/build fills in. */
declare const OFFLINE: { id: string; page: string; files: string[] };
