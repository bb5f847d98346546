import type { Task } from "../ui/task";
import type { Planner } from "./planner";

/** What each part of the Plan screen is given. */
export interface View {
  readonly planner: Planner;
  readonly busy: boolean;
  /** Does nothing while another task runs. */
  readonly run: (task: Task) => void;
}
