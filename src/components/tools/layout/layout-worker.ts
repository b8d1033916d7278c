import {type LayoutResult, placeDepartments} from "../../../lib/layout/place-departments.js";
import {serveJob} from "../../solver/serve-job.js";
import type {LayoutRequest} from "./layout-job.js";

serveJob<LayoutRequest, LayoutResult>(({floor, options}, onProgress) =>
  placeDepartments(floor, {...options, onProgress})
);
