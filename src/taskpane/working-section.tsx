import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PrintedCase } from "../core/appendix/study";
import type { Point } from "../core/grid";
import { Button, Select, type Options } from "./ui/controls";
import type { Job } from "./ui/job";
import { loaded } from "./ui/loaded";
import { writeStep } from "./ui/task";
import type { Workbook } from "./workbook/workbook";

const ROOMS: Options<string> = [
  ["1.25", "A quarter more demand"],
  ["2", "Twice the demand"],
  ["4", "Four times the demand"],
];

interface Props {
  readonly workbook: Workbook;
  readonly job: Job;
  /** Absent while there is no item to work. */
  readonly point?: Point;
  readonly source?: PrintedCase;
}

/** The controls that write the working of one item. */
export function WorkingControls({ workbook, job, point, source }: Props): JSX.Element {
  const [room, setRoom] = useState(ROOMS[0][0]);
  const write = (): void =>
    job.run(async (step) => {
      const { workingSheet } = await loaded(import(/* webpackChunkName: "working" */ "../reports/working"));
      return point ? writeStep(workbook, [workingSheet(point, Number(room), source)], step) : "";
    });
  return (
    <>
      <Select
        label="Leave room for"
        hint="And for any of the paper's p and Ke."
        value={room}
        options={ROOMS}
        onChange={setRoom}
      />
      <div class="row">
        <Button disabled={job.busy || !point} onPress={write}>
          Show the working
        </Button>
      </div>
    </>
  );
}
