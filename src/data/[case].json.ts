// One case study: its validated data, and what checking its printed figures gave.
import {parseArgs} from "node:util";
import {reproduceCase} from "../../lib/cases/reproduction.js";
import {loadCase} from "./load-case.js";

const {values} = parseArgs({options: {case: {type: "string"}}});
const {study, data} = await loadCase(String(values.case));
const {figures: ledger, causes, inferred} = reproduceCase(study, data);

process.stdout.write(JSON.stringify({data, ledger, causes, inferred, citation: study.citation}));
