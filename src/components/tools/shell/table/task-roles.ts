import type {TASK_ROLES} from "../../../../lib/io/tasks/read-tasks.js";

/** What each column of a task table can hold, worded the same in every tool that edits one. */
export const TASK_ROLE_LABELS: Record<Exclude<(typeof TASK_ROLES)[number], "ignore">, string> = {
  id: "id",
  name: "name",
  time: "time",
  part: "part of the time",
  predecessors: "predecessors",
  followers: "followers",
  station: "station today",
  operators: "operators today",
  leg: "leg of the U",
  machine: "machine",
  sd: "standard deviation",
  value: "value",
  zone: "zone",
  together: "together with",
  apart: "apart from",
  earliest: "earliest place",
  latest: "latest place",
  unit: "unit",
  cycleTime: "cycle time"
};
