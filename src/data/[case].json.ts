// One case study: its validated data and the ledger of its printed figures.
import {parseArgs} from "node:util";
import {loadCase} from "./load-case.js";

const {values} = parseArgs({options: {case: {type: "string"}}});
const {study, data} = await loadCase(String(values.case));

process.stdout.write(JSON.stringify({data, ledger: study.ledger(data), citation: study.citation}));
