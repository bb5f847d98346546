import { Autosave } from "../../src/hosts/browser/autosave";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const pass = (seconds) => jest.advanceTimersByTimeAsync(seconds * 1000);
const taking = (seconds) => jest.fn(() => new Promise((resolve) => setTimeout(resolve, seconds * 1000)));

function changedOnce(save) {
  const autosave = new Autosave(save, () => undefined);
  autosave.changed();
  return autosave;
}

test("steady changes do not put the save off", async () => {
  const save = taking(0);
  const autosave = changedOnce(save);
  for (let i = 0; i < 4; i++) {
    await pass(0.3);
    autosave.changed();
  }
  expect(save).toHaveBeenCalledTimes(1);
});

test("a change during a save is stored by the next, and saves never overlap", async () => {
  const save = taking(5);
  const autosave = changedOnce(save);
  await pass(2);
  autosave.changed();
  await pass(4.5);
  expect([save.mock.calls.length, autosave.isStored]).toEqual([1, false]);
  await pass(6);
  expect([save.mock.calls.length, autosave.isStored]).toEqual([2, true]);
});

test("a failed save is tried again with no further change", async () => {
  const autosave = changedOnce(taking(0).mockRejectedValueOnce(new Error("full")));
  await pass(2);
  expect([autosave.isStored, autosave.failure.message]).toEqual([false, "full"]);
  await pass(10);
  expect([autosave.isStored, autosave.failure]).toEqual([true, undefined]);
});

test("nothing is saved between a stop and a resume", async () => {
  const save = taking(0);
  const autosave = changedOnce(save);
  await autosave.stop();
  await pass(60);
  expect(save).not.toHaveBeenCalled();
  autosave.resume();
  expect(save).toHaveBeenCalledTimes(1);
});
