import { expect, test } from "@playwright/test";
import { decodeLink, encodeLink, parse, prove, solve, trace, verify } from "../../pkg/bpps.js";

const instance = {
  version: 1,
  capacity: 10,
  binCost: 1,
  classes: [{ name: "Red", setupWeight: 4, setupCost: 2 }],
  items: [3, 4, 3].map((weight) => ({ class: 0, weight })),
};

test("solve returns the documented shape", () => {
  expect(solve({ ...instance, items: [{ class: 0, weight: 3, count: 2 }] })).toEqual({
    algorithm: "tp-ffd",
    cost: 3,
    lowerBound: 3,
    optimal: true,
    bins: [{ items: [0, 1], load: 10 }],
  });
});

test("exact proves the optimum, and says so when it had no time to", () => {
  const hard = { ...instance, classes: [{ setupWeight: 0, setupCost: 0 }], items: [4, 4, 3, 3, 3, 3].map((weight) => ({ class: 0, weight })) };
  expect(solve(hard, { algorithm: "exact" })).toMatchObject({ cost: 2, optimal: true });
  expect(solve(hard, { algorithm: "tp-exact" })).toMatchObject({ cost: 2, optimal: true });
  expect(solve(hard, { algorithm: "exact", timeLimit: 0 })).toMatchObject({ cost: 3, lowerBound: 2, optimal: false });
  expect(() => solve(hard, { algorithm: "exact", timeLimit: -1 })).toThrow("time limit");
});

test("solve says when decimals have changed the unit", () => {
  expect(solve({ ...instance, binCost: 1.5 })).toMatchObject({ cost: 70, notices: [expect.stringContaining("costs were multiplied by 10")] });
});

test("trace gives placements, then merges", () => {
  expect(trace(instance, { algorithm: "tp-nf", merge: "in-order" })).toEqual([
    ...[0, 1, 2].map((index) => ({ kind: "place", item: index, bin: index })),
    { kind: "merge", from: 2, into: 0 },
  ]);
});

test("parse takes bytes or text, and reports what it changed", () => {
  expect(parse(Buffer.from(JSON.stringify(instance)))).toEqual(instance);
  const parsed = parse("1 1 1 1\n0 0 1\n0.5\n", { capacity: 2 });
  expect(parsed).toMatchObject({ capacity: 20, items: [{ weight: 5 }] });
  expect(parsed.notices).toEqual([expect.stringContaining("multiplied by 10")]);
});

test("links round-trip, and a decoded example can be changed", () => {
  const state = { instance, view: "compare", algorithm: "bf", merge: "in-order", step: 2, labels: "names", against: "nf" };
  Object.assign(state, { mode: "pack", packing: [0, undefined, 0], present: true });
  expect(decodeLink(`https://example.org/${encodeLink(state)}`)).toEqual(state);
  const link = "#example=tight&size=4&algorithm=tp-ff&v=1";
  expect(encodeLink(decodeLink(link))).toBe(link);
  expect(decodeLink(encodeLink({ ...decodeLink(link), instance })).instance).toEqual(instance);
});

test("parse takes the answers to its questions, and names the option that it lacks", () => {
  const table = "L,W,Setup\n1.5 m,9,2\n";
  expect(() => parse(table, { capacity: 3 })).toThrow(expect.objectContaining({ option: "columns" }));
  const parsed = parse(table, { capacity: "3 m", columns: { weight: "L", setupWeight: null, setupCost: 3 } });
  expect(parsed).toMatchObject({ capacity: 30, sizeScale: 10, sizeUnit: "m", classes: [{ setupWeight: 0, setupCost: 2 }] });
  expect(solve(parsed)).toMatchObject({ sizeScale: 10, bins: [{ load: 15 }] });
  expect(decodeLink(encodeLink({ instance: parsed })).instance).toEqual(parsed);
  expect(parse("one\n1\n9\n4 1\ntwo\n1\n8\n5 1\n", { pick: 2 }).name).toBe("two");
});

test("bad input throws an Error that names the cause, and the module goes on working", () => {
  for (const [call, cause] of [
    [() => solve({ ...instance, capacity: 7 }), "4 + 4 > 7"],
    [() => solve({ ...instance, capacity: NaN }), "not a number"],
    [() => solve(null), "instance"],
    [() => solve(instance, { algorithm: "magic" }), "tp-ffd"],
    [() => parse(42), "bytes"],
    [() => decodeLink("#example=tight"), "cut short"],
    [() => encodeLink({}), "instance or an example"],
  ]) {
    expect(call).toThrow(Error);
    expect(call).toThrow(cause);
  }
  expect(solve(instance).cost).toBe(6);
});

test("prove writes a proof that verify accepts, and an altered one is refused at its step", () => {
  const fours = parse("4 4 4 4 4 4 4", { capacity: 10 });
  const proof = prove(fours, { timeLimit: 5 });
  expect(verify(fours, proof)).toEqual({ cost: 4, lowerBound: 4, optimal: true });
  expect(() => verify(fours, JSON.stringify({ ...JSON.parse(proof), lowerBound: 5 }))).toThrow("Step 1: ");
});
