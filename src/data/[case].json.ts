// One case study: its validated data, and what checking its printed figures gave.
import {parseArgs} from "node:util";
import {reproduceCase} from "../../lib/cases/reproduction.js";
import {readCaseFiles} from "../../lib/cli/case-files.js";
import {loadCase} from "./load-case.js";

const {values} = parseArgs({options: {case: {type: "string"}}});
const {id, study, data} = await loadCase(String(values.case));
const {figures: ledger, causes, inferred} = reproduceCase(study, data);
const {"reproduce.mjs": script = "", ...tables} = readCaseFiles(id);
const files = {id, script, tables: Object.keys(tables)};

process.stdout.write(JSON.stringify({data, ledger, causes, inferred, files, citation: study.citation}));
