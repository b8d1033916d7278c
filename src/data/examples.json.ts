// The case studies' lines, for the tools to open.
import {loadCases} from "./load-case.js";

const cases = await loadCases();

process.stdout.write(JSON.stringify(cases.flatMap(({study, data}) => study.examples(data))));
