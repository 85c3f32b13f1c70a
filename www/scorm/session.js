// Talks to a course site through its SCORM 1.2 interface. Its other half is src/app/course_site.rs.

/**
 * @typedef {object} Api
 * @property {(empty: "") => unknown} LMSInitialize
 * @property {(empty: "") => unknown} LMSCommit
 * @property {(empty: "") => unknown} LMSFinish
 * @property {(key: string) => unknown} LMSGetValue
 * @property {(key: string, value: string) => unknown} LMSSetValue
 * @property {() => unknown} LMSGetLastError
 */

/** The standard's limit for one response. A longer link goes on in the next, which `bpps mark` joins again. */
const LONGEST_RESPONSE = 255;
const CONTINUED = "more:";
/** The error that a second start gives, as after a reload of the frame. */
const STARTED_ALREADY = "101";

/** Some sites answer with a string, and some with a boolean. @param {unknown} result */
const succeeded = (result) => String(result) === "true";

/**
 * The site puts its interface in a frame above the package, or above the window that opened the package.
 * @param {Window | null} start
 * @returns {Api | undefined}
 */
function apiAbove(start) {
  for (let frame = start; frame; frame = frame === frame.parent ? null : frame.parent) {
    try {
      const api = Reflect.get(frame, "API");
      if (api?.LMSInitialize) return api;
    } catch {
      // This frame is of another origin, but one above it may not be.
    }
  }
  return undefined;
}

/** @param {string} link */
function responses(link) {
  const parts = link.match(new RegExp(`.{1,${LONGEST_RESPONSE - CONTINUED.length}}`, "g")) ?? [];
  return parts.map((part, index) => (index === 0 ? part : CONTINUED + part));
}

/** As in 0001:05:09. @param {number} milliseconds */
function timespan(milliseconds) {
  const seconds = Math.floor(milliseconds / 1000);
  const padded = (/** @type {number} */ number, digits = 2) => String(Math.floor(number)).padStart(digits, "0");
  return `${padded(seconds / 3600, 4)}:${padded((seconds / 60) % 60)}:${padded(seconds % 60)}`;
}

/** @param {Api} api */
function start(api) {
  const isStarted = succeeded(api.LMSInitialize("")) || String(api.LMSGetLastError()) === STARTED_ALREADY;
  /** @param {string} key */
  const get = (key) => String(api.LMSGetValue(key) ?? "");
  /** @type {(key: string, value: string | number) => boolean} */
  const set = (key, value) => succeeded(api.LMSSetValue(key, String(value)));
  const [studentName, studentId, kept] = ["cmi.core.student_name", "cmi.core.student_id", "cmi.suspend_data"].map(get);
  if (!isStarted || studentName + studentId === "") return undefined;
  // In a preview or a review, a site accepts a score and does not record it.
  const isRecorded = get("cmi.core.credit") !== "no-credit" && !["browse", "review"].includes(get("cmi.core.lesson_mode"));

  // Moodle takes a visit that sets no status for a completed one, and resumes only what was suspended.
  if (["", "not attempted"].includes(get("cmi.core.lesson_status"))) set("cmi.core.lesson_status", "incomplete");
  set("cmi.core.exit", "suspend");

  /**
   * @param {string} work
   * @param {number} percent
   * @param {boolean} isComplete
   */
  function write(work, percent, isComplete) {
    // Interactions are optional in the standard, so a site may refuse them.
    for (const [index, part] of (work.startsWith("#answer=") ? responses(work) : []).entries()) {
      set(`cmi.interactions.${index}.id`, `answer-${index + 1}`);
      set(`cmi.interactions.${index}.type`, "fill-in");
      set(`cmi.interactions.${index}.student_response`, part);
    }
    set("cmi.core.score.min", 0);
    set("cmi.core.score.max", 100);
    const results = [
      set("cmi.suspend_data", work),
      set("cmi.core.score.raw", Number(percent.toFixed(2))),
      set("cmi.core.lesson_status", isComplete ? "completed" : "incomplete"),
      succeeded(api.LMSCommit("")),
    ];
    return results.every(Boolean);
  }

  let hasFailed = false;
  /**
   * Browsers block a site's saving while a page closes, so every change is committed at once.
   * @param {string} work
   * @param {number} points
   * @param {number} outOf
   * @param {boolean} isComplete
   */
  function report(work, points, outOf, isComplete) {
    const percent = (100 * points) / outOf;
    try {
      // Moodle sends only the values that have changed, even if it failed to send them before.
      if (hasFailed) write(`${work}&`, Math.abs(percent - 0.01), false);
      hasFailed = !write(work, percent, isComplete);
    } catch {
      // The window that holds the interface has been closed.
      hasFailed = true;
    }
    return isRecorded && !hasFailed;
  }

  const finish = () => {
    set("cmi.core.session_time", timespan(performance.now()));
    api.LMSFinish("");
  };
  window.addEventListener("pagehide", finish, { once: true });
  return { studentName, studentId, kept, report };
}

/** Undefined if there is no course site, or if it does not say who the student is. */
export function joinCourseSite() {
  try {
    const api = apiAbove(window) ?? apiAbove(window.opener) ?? apiAbove(window.top?.opener);
    return api && start(api);
  } catch {
    return undefined;
  }
}
